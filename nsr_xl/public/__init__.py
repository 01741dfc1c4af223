"""The one list of functions that hosts, workbooks and Python read, and the help about them."""

from nsr_xl.public.listing import call_cells, find_function, functions

__all__ = ["call_cells", "find_function", "functions"]
