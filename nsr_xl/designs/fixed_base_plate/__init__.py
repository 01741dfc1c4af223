"""Design 14.2 of the IMCA booklet: a fixed column base, with AISC Design Guide 1 beside it."""
