"""Questions, and the runs of them that enter or change a point."""
