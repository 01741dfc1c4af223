"""Steel structures that resist earthquakes, by NSR-10 chapter F.3."""
