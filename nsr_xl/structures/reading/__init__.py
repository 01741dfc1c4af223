"""Users' files, read into forces and members. Nothing is checked here.

Any table: `csv_files` and `excel_files` give rows, and `tables`, `headers` and `cells` find what
they hold. The forces: `export` reads the file, by a `layouts` or the user's `dialect`, into
`forces`. The members: `members` joins the user's `listing` to the program's `model`. `results`
gives the model's reactions and drifts.
"""
