"""Design 14.3 of the IMCA booklet: a coped beam bolted to a plate welded to a girder's web."""
