"""The NSR_ functions in LibreOffice Calc.

A cell calls a Basic wrapper (basic.py), which calls bridge.py in LibreOffice's own Python, which
passes the call through a pipe to worker.py in ours. survey.py and inspection.py run beside the
bridge, because they read the open workbooks.
"""

from nsr_xl.hosts.libreoffice.doctor import diagnose
from nsr_xl.hosts.libreoffice.installation import install, is_installed, uninstall
from nsr_xl.hosts.libreoffice.locations import find_office

__all__ = ["diagnose", "find_office", "install", "is_installed", "uninstall"]
