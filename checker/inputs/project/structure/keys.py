"""The keys by which a member joins a structure, or stands for one."""

STRUCTURE = "structure"
SPANS, OVERHANGS, ENDS, SUPPORT_WIDTH, REDISTRIBUTION = "spans", "overhangs", "ends", "support_width", "redistribution"
BEAM_KEYS = (SPANS, OVERHANGS, ENDS, SUPPORT_WIDTH)
"""The program reads these, and no rule does."""
