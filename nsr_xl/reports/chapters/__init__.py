"""Each kind of workbook as elements: their verdicts, and the blocks that bear them out."""
