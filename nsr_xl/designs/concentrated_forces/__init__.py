"""An I shape under a concentrated force or a beam's moment, with stiffeners and panel zone."""
