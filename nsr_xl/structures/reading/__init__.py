"""Users' files, read into forces and members. Nothing is checked here.

`sources`, `tables`, `headers` and `cells` read any table. The other modules give it meaning.
"""
