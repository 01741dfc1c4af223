"""The load combinations of NSR-10 B.2.4. It checks nothing."""
