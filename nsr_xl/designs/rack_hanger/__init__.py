"""Design 14.1 of the IMCA booklet: a single angle bolted to a plate that hangs from a girder."""
