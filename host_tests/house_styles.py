"""True feeders, nameplates and headings, and the ways in which drawing offices write them.

Each strategy gives the cells as written, and the values that they stand for.
"""

from hypothesis import strategies as st

AWG = ("12", "10", "8", "6", "4", "3", "2", "1", "1/0", "2/0", "3/0", "4/0", "250", "350", "500", "600", "750")
MM2 = ("2.5", "4", "6", "10", "16", "25", "35", "50", "70", "95", "120", "185", "240", "300", "400")
NUMBER_WORDS = {2: "two", 3: "three", 4: "four", 5: "five", 6: "six"}


def one_of(draw, styles, **parts):
    return draw(st.sampled_from(styles.split("|"))).format(**parts)


def in_any_case(draw, text):
    return draw(st.sampled_from((str, str.upper, str.lower)))(text)


@st.composite
def us_feeders(draw):
    """As on a one-line drawing, or from Revit."""
    size, phase = draw(st.sampled_from(AWG)), draw(st.sampled_from((1, 3, 3)))
    is_large = AWG.index(size) >= AWG.index("1/0")
    sets = draw(st.integers(1, 6)) if is_large else 1
    wires = draw(st.sampled_from((3, 4) if phase == 3 else (2, 3)))
    metal = draw(st.sampled_from(("cu", "al"))) if size != "12" else "cu"
    conduit = draw(st.sampled_from(("steel", "nonmagnetic")))
    ground = draw(st.sampled_from(AWG[: max(1, AWG.index(size) - 1)]))
    unit = one_of(draw, " kcmil|MCM| MCM|KCMIL" if len(size) == 3 and "/" not in size else " AWG|AWG")
    parts = {"n": wires, "s": size, "u": unit, "g": ground, "k": sets, "word": NUMBER_WORDS.get(sets)}
    lines = one_of(
        draw, "{n}#{s}|{n}-#{s}|({n}) #{s}|{n} #{s}{u}|{n}-{s}{u}|({n}) {s}{u}|{n} x {s}{u}|{n}-1/C #{s}", **parts
    )
    lines += one_of(draw, " CU| Copper| (CU)| THHN CU" if metal == "cu" else " AL| Alum.| XHHW-2 AL| AL XHHW")
    lines += one_of(draw, "|, 1#{g}G| + #{g} GND| & (1) #{g} EGC| w/ 1-#{g} CU G|, 1-#{g}|,1#{g}G", **parts)
    raceway = one_of(draw, "EMT|RGS|IMC|steel conduit" if conduit == "steel" else "PVC|Sch 40 PVC|aluminum EMT|HDPE")
    inches = one_of(draw, '3/4"|1-1/4"|2"|2 1/2"|3-1/2"|4"|4 in.|3"C')
    parts |= {"lines": lines, "pipe": f"{inches} {raceway}", "raceway": raceway}
    single = (
        "{lines} in {pipe}|{lines}, {pipe}|{pipe} - {lines}|{pipe} with {lines}|{lines} in {raceway}|{lines} - {pipe}"
    )
    several = (
        "{k} sets of {lines} in {pipe}|({k}) sets {lines}, {pipe}|{k} runs of {lines} in {raceway}|"
        "{k}[{lines}, {pipe}]|"
        "{word} ({k}) sets: {lines} in {pipe} each|({k}) {pipe} each with {lines}|{lines} in {pipe} (x{k})|"
        "{lines} in {pipe} ({k} sets)|{k} x ({lines}) in {raceway}|{k} parallel runs {lines} in {pipe}"
    )
    text = one_of(draw, single if sets == 1 else several, **parts)
    return in_any_case(draw, text), {"size": size, "metal": metal, "conduit": conduit, "sets": sets, "phase": phase}


@st.composite
def metric_feeders(draw):
    """As in a British or Australian schedule, or by a European cable's code."""
    size = draw(st.sampled_from(MM2))
    sets = draw(st.integers(1, 4)) if float(size) >= 50 else 1
    metal = draw(st.sampled_from(("cu", "al"))) if float(size) >= 25 else "cu"
    parts = {"s": size, "k": sets, "n": draw(st.sampled_from((3, 4))), "e": MM2[max(0, MM2.index(size) - 2)]}
    parts |= {"u": one_of(draw, "mm²| mm2|mm| sq mm| sqmm"), "m": metal.title(), "comma": size.replace(".", ",")}
    parts["cable"] = one_of(
        draw,
        "{n}C {s}{u} {m} XLPE/SWA/PVC|{s}{u} {n} core {m} SWA|{n}c x {s}{u} {m}|{n} x 1C {s}{u} {m} XLPE|"
        "{n}C+E {s}{u} {m}/PVC/PVC|{n}C {s}{u} {m} + {e}{u} E|NYY-J {n}x{comma} {m}|{n}G{s} {m}|3x{s}+{e}{u} {m}|"
        "{n}x1x{s}{u} {m}|{m} 3x{s}/{e}{u}|{n}x{s}{u} {m}",
        **parts,
    )
    several = "{k} x ({cable})|{k} runs of {cable}|{k}//{cable}|{cable} ({k} in parallel)|{k} x {cable}|{k} No. {cable}"
    text = one_of(draw, "{cable}" if sets == 1 else several, **parts)
    return in_any_case(draw, text), {"size": f"{size}mm2", "metal": metal, "sets": sets, "phase": 3}


@st.composite
def nameplates(draw):
    """A three-phase transformer with a wye secondary. Also gives its primary's volts."""
    primary, (volts, neutral) = draw(
        st.sampled_from(
            [(high, low) for high in (4160, 11000, 12470, 13800) for low in ((208, 120), (480, 277), (400, 230))]
            + [(480, (208, 120)), (600, (208, 120)), (480, (480, 277)), (208, (480, 277)), (480, (400, 230))]
        )
    )
    kva, z_pct = draw(st.sampled_from((45, 112.5, 500, 1500, 2500))), draw(st.sampled_from((1.8, 4, 5.75)))
    high = one_of(draw, "{v}|{v}V|{v:,} V|{kv}kV|{v}Δ|{v} delta|{v}D", v=primary, kv=primary / 1000)
    low = one_of(draw, "{v}Y/{n}|{v}Y/{n}V|{v}/{n} V|{n}/{v}V|{v}V|{v}Y|{v}/{n} wye|{n}V 3PH 4W", v=volts, n=neutral)
    ratio = one_of(
        draw, "{low}|{high}-{low}|{high} - {low}|{high}:{low}|{high} to {low}|{high}/{low}", high=high, low=low
    )
    cells = {
        "volts": ratio + one_of(draw, "|| 60Hz|, 3Ø|, 3-phase"),
        "kva": one_of(draw, "{k}|{k} kVA|{k:,}KVA|{m} MVA|{k} kVA ONAN|{k}K", k=kva, m=kva / 1000),
        "z_pct": one_of(
            draw, "{z}|{z}%|{z}%Z|Z={z}%|{z}% IZ|{pu} pu|{z}% min|{z}% @ 85°C", z=z_pct, pu=round(z_pct / 100, 4)
        ),
    }
    return {column: in_any_case(draw, text) for column, text in cells.items()}, primary, (volts, kva, z_pct)


_HEADINGS = {
    "name": "Name|Panel|Panel Name|Equipment ID|Board|DB Ref|Load Name|Designation|To",
    "from": "From|Fed From|Source|Supplied From|Upstream Panel|Supply From|Served From",
    "volts": "Volts|Voltage|Secondary Voltage|System Voltage|Nominal Voltage (V)|Un (V)",
    "kva": "kVA|Xfmr kVA|Transformer Size|Rated Capacity (KVA)|Sr (kVA)",
    "z_pct": "%Z|Z (%)|Impedance|Nameplate % Impedance|uk (%)|Impedance Voltage",
    "size": "Size|Wire Size|Conductor Size|Phase Conductors|Size of Wire|Wire (AWG/kcmil)",
    "metal": "Material|Cu/Al|Type (CU or AL)|Conductor Material",
    "conduit": "Conduit|Raceway|Type of Conduit|Conduit Material",
    "length_ft": "Length (ft)|Feet|Distance [ft]|Feeder Length, ft|L (ft)|Run (ft)",
    "sets": "Sets|Qty/Ph|# of Sets|Runs|Cond. per Phase|Wires/Ø|Number of Parallel Runs|Cables in Parallel|"
    "Qty|No. of Cables",
    "rating_ka": "AIC|SCCR|K.A.I.C.|Min. AIC|Icu (kA)|Breaking Capacity|Short Circuit Rating|Bus Bracing (kA)",
}


@st.composite
def headings(draw):
    """A heading for each of the usual columns."""
    footnotes = "|||| (see note 2)| - see remarks|*|¹|, per notes"
    return {
        column: in_any_case(draw, one_of(draw, styles) + one_of(draw, footnotes))
        for column, styles in _HEADINGS.items()
    }
