"""Cold-formed Cs and Zs, and two Cs as a box or an I: NSR-10 F.4."""
