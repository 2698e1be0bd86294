"""The three verdicts, and the causes that give them."""

OK, CHECK, OVER = "OK", "CHECK", "OVER"
# The figure that is above the rating.
BY_HANDBOOK, BY_METHOD, BY_PEAK, BY_FAULT, BY_DUTY = "handbook", "method", "peak", "fault", "duty"
BY_ONE_POLE, BY_ONE_POLE_DUTY = "one pole", "one pole's duty"
# A series rating that fails, or may.
SERIES_FAILS, SERIES_IN_DOUBT = "series fails", "series in doubt"
# What keeps a rating from holding at the volts that are marked beside it.
BY_VOLTS, BY_GROUNDING, BY_GROUND_VOLTS = "volts", "grounding", "volts to ground"
VOLTS_CAUSES = (BY_VOLTS, BY_GROUNDING, BY_GROUND_VOLTS)
# The value that is missing.
NO_WINDING, NO_ONE_POLE_RATING = "winding", "single_pole_ka"
OVER_CAUSES = (BY_HANDBOOK, BY_METHOD, BY_PEAK, BY_ONE_POLE, SERIES_FAILS)  # any other is a CHECK
