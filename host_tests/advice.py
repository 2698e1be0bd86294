"""All that is said of a rated point."""

from faultcalc.core.fixes import fixes_for
from faultcalc.core.words.fixes import fix_notes, fix_sentence
from faultcalc.core.words.verdict import verdict_reason


def advice(result):
    """The reason; then, for gear that is not OK, what would put it right."""
    yield verdict_reason(result)
    if result.verdict != "OK":
        fixes = fixes_for(result)
        yield from [fix_sentence(fix, result) for fix in fixes]
        yield from fix_notes(result, fixes)
