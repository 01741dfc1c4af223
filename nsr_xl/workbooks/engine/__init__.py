"""The adapter of the formula engine, formualizer, which nothing else imports.

`session` runs a workbook, `conversion` converts what cells hold, `tokens` splits a formula,
`repairs` mends results that differ from Excel's, and `signatures` says what arguments take.
"""
