"""The trade's words for each choice. Spaces, hyphens and points inside a word do not matter, so none is written."""

from typing import Any

from ...core.fields import FIELDS, JOB_FIELDS, KINDS
from .text import squeezed

_YES_NO = {"yes": "y true 1", "no": "n false 0"}
_SPELLINGS: dict[str, dict[Any, str]] = {
    "kind": {
        "source": "utility grid supply poco powercompany utilityservice",
        "transformer": "xfmr xfrmr xformer tx padmount padmounted polemount polemounted drytype bank "
        "stepdown stepup cpt",
        "generator": "gen genset alternator",
        "wire": "conductor conductors feeder subfeeder run branch circuit tap lateral servicedrop serviceentrance "
        "panel subpanel panelboard loadcenter switchboard mcc disconnect",
        "busway": "busduct",
        "tie": "bustie tiebreaker maintiemain",
        "transfer": "ats mts transferswitch",
        "autotransformer": "buckboost buck boost autoxfmr",
        "impedance": "reactor ohms",
    },
    "phase": {1: "single singlephase onephase splitphase twopole", 3: "three threephase threepole tpn tp&n"},
    "winding": {
        "dyn": "dyn1 dyn5 dyn11 deltawye delta/wye deltastar groundedwye",
        "ynyn": "ynyn0 wyewye wye/wye starstar",
        "ungrounded": "floating",
        "high_leg": "hileg wildleg redleg orangeleg stinger stingerleg centertappeddelta",
        "open_delta": "openwyeopendelta opendeltahighleg highlegopendelta",
        "corner_grounded": "cornerground groundedb groundedbphase groundedleg",
        "two_wire": "onepole 1pole singlepole spn sp&n",
    },
    "metal": {"cu": "copper", "al": "alu alum aluminum aluminium"},
    "conduit": {
        "steel": "emt imc rmc grc grs rgs rsc galvanized magnetic pvccoated pvccoatedsteel",
        "nonmagnetic": "pvc nonmetallic nonmag plastic hdpe ent rnc rtrc lfnc fiberglass fibreglass "
        "al alum aluminum aluminium aluminumconduit aluminiumconduit alconduit rigidaluminum rigidal "
        "buried directburied directburial directbury air freeair openair overhead aerial none noconduit",
    },
    "cable": {
        "single": "singles 1/c singlecore singleconductor singleconductors",
        "cable": "threeconductor multiconductor multicore triplex quadruplex quadplex urd ser seu se mc ac bx "
        "nm nmb romex uf ufb tc tcer teck teck90 swa",
    },
    "insulation": {"600v": "600 1kv 1000v 2kv 0.6/1kv", "5kv": "5000 5000v", "15kv": "15000 15000v"},
    "busway": {"high_impedance": "highz"},
    "device": {
        "mccb": "moldedcase mouldedcase moldedcasebreaker breaker circuitbreaker cb mcb",
        "power_breaker": "lvpcb acb",
        "fuse": "fuses fusedswitch fuseddisconnect",
    },
    "job_units": {"ft": "feet", "m": "meters metres"},
    **dict.fromkeys(("motors", "z_typical", "arc_grounded"), _YES_NO),
}


def _words_for(column: str) -> dict[str, Any]:
    spellings = _SPELLINGS.get(column, {})
    values = KINDS if column == "kind" else (FIELDS.get(column) or JOB_FIELDS[column]).values
    return {
        squeezed(word): value for value in (*values, *spellings) for word in (value, *spellings.get(value, "").split())
    }


WORDS = {column: words for column in ("kind", *FIELDS, *JOB_FIELDS) if (words := _words_for(column))}


def choices_of(column: str) -> str:
    return ", ".join(map(str, dict.fromkeys(WORDS[column].values())))
