"""Cells and headings as electricians write them.

Each case is the cells that differ from an ordinary row, then `=>`, then the same cells in plain spelling, or after
a `!` the refusal that they must get. `column=` is a blank.
"""

import re

import pytest
from sheet_support import as_text, errors_in, read
from support import ROOT

from faultcalc.tools import job_files
from faultcalc.tools.sheet.remarks import Reading

PRIMARY = {"name": "P", "kind": "source", "volts": 480, "phase": 3, "amps": 30000}
GENERATOR = {"name": "G", "kind": "generator", "volts": 480, "phase": 3, "kva": 500, "z_pct": 12}
ROWS = {
    "run": {"from": "P", "kind": "wire", "size": "500", "metal": "cu", "conduit": "steel", "length_ft": 60},
    "service": {"kind": "transformer", "volts": 208, "phase": 3, "kva": 300, "z_pct": 2},
    "dry type": {"from": "P", "kind": "transformer", "volts": 208, "kva": 75, "z_pct": 4},
    "utility": {"kind": "source", "volts": 480, "phase": 3, "amps": 22000},
    "below": {"from": "P"},
}
CASES = {
    "run": """
        size=4/0 XHHW => size=4/0
        size=#4/0 THHN/THWN-2 => size=4/0
        size=4 aught => size=4/0
        size=250MCM AL | metal= => size=250 | metal=al
        size=500 kcmil Cu XHHW-2 75°C =>
        size=12 ga => size=12
        size=4#500 =>
        size=3-#500 kcmil =>
        size=(4) #500 =>
        size=3-1/C #500 =>
        size=(3) 10 AWG => size=10
        size=2#12 + 1#12G => size=12
        size=3#500 + 1#250 =>
        size=4-500 kcmil & 1#3 GND =>
        size=(4) 500 in 4" EMT =>
        size=4 x 500 | sets=4 => sets=4
        size=8#500 | sets=2 => sets=2
        size=2 x 500 => sets=2
        size=(2) 500 MCM => sets=2
        size=2#4/0 + 1#2/0 N | phase=1 => size=4/0 | neutral_size=2/0 | phase=1
        size=2 sets of 4#4/0 AL + #2 G | metal= => size=4/0 | metal=al | sets=2
        size=4#4/0 AL + #2 CU G | metal=Aluminum => size=4/0 | metal=al
        size=(3) sets 4-500 kcmil, 1#3/0 GND, 4"C => sets=3
        size=Two parallel runs of 500 => sets=2
        size=2(4#500+1#1/0G) => sets=2
        size=(2) 4#500 => sets=2
        size=2-4#500 => sets=2
        size=500 (6 per phase) => sets=6
        size=500 x 6 sets => sets=6
        size=3-500 MCM/phase => sets=3
        size=(3) #500 per phase => sets=3
        size=4-4-500 MCM => sets=4
        size=3#12, 1#12G - 3/4" EMT => size=12
        size=400A: 4#500 w/ #3 EGC in 3-1/2" PVC | conduit= => conduit=nonmagnetic
        size=4#500 CU EMT 60 ft | metal= | conduit= | length_ft= =>
        size=4/0 AL triplex | metal= | conduit= => size=4/0 | metal=al | cable=cable | conduit=nonmagnetic
        size=4/0-4/0-2/0 URD | conduit=direct buried => size=4/0 | cable=cable | conduit=nonmagnetic
        size=2-2-2-4 SER => size=2 | cable=cable
        size=12/2 MC => size=12 | cable=cable
        size=10-3 NM-B w/G => size=10 | cable=cable
        size=3/C 500 => cable=cable
        size=4C 185mm² => size=185mm2 | cable=cable
        size=2x(4x185mm2) => size=185mm2 | sets=2
        size=3x300+1x150mm2 => size=300mm2
        size=3x185+95 mm2 => size=185mm2
        size=4G10 => size=10mm2
        size=12-2 => size=12 | cable=cable
        size=500 MCM x 2 => sets=2
        size=2#4/0 + 1#2/0 N => ! is too few wires for three phases
        size=4#4/0 | phase=1 => ! could be 2 sets of 2 wires, or 4 per phase
        size=16mm => size=16mm2
        size=4 x 500 => ! 4 x 500 could be 4 wires to one set, or 4 per phase. Write it like 2 sets of 4#500
        size=8#500 => ! could be 2 sets of 4 wires, or 8 per phase
        size=2 x 500 | sets=1 => ! does not suit 1 per phase
        size=2 sets 4#500 | sets=3 => ! 3 means sets 3, but 2 sets 4#500 under size means 2
        size=500 AL => ! cu means metal cu, but 500 AL under size means al
        size=500 + 350 => ! has two sizes
        size=3#500 + 3#500 => ! has two sizes
        size=3#500 + 2#500 N => ! only one neutral to a set
        size=400A => ! is amperes, which only a busway goes by
        size=500 + spare => ! (spare is not understood)
        size=-2 => ! must be a size
        size=4-0 => ! is not clear
        metal=Alum. => metal=al
        metal=Copper THHN =>
        metal=CU/AL => ! gives metal as both cu and al
        metal=copper clad aluminum => ! no copper-clad aluminum
        conduit=Sch 40 PVC => conduit=nonmagnetic
        conduit=2½" PVC Schedule 80 => conduit=nonmagnetic
        conduit=Sch 40 steel =>
        conduit=1-1/4 in. EMT =>
        conduit=Rigid steel conduit =>
        conduit=PVC-coated RGS =>
        conduit=rigid aluminum => conduit=nonmagnetic
        conduit=3" AL => conduit=nonmagnetic
        conduit=50mm PVC => conduit=nonmagnetic
        conduit=Direct Buried => conduit=nonmagnetic
        conduit=cable tray => conduit=nonmagnetic
        conduit=flex => conduit=nonmagnetic
        conduit=MC => conduit=nonmagnetic | cable=cable
        conduit=(2) 4" EMT => sets=2
        conduit=2-4" EMT => sets=2
        conduit=2-1/2" EMT =>
        conduit=2" steel =>
        conduit=4 => ! is not clear
        cable=Triplex => cable=cable
        cable=SER => cable=cable
        insulation=THWN-2 =>
        insulation=PVC =>
        insulation=15 kV EPR 133% => insulation=15kv
        kind=Feeder =>
        kind=Service lateral =>
        kind=Sub-panel => gear_type=panel
        kind=cable => cable=cable
        kind=MC cable => cable=cable
        kind=cable | cable=single => cable=single
        kind=Plug-in bus duct | size=1,200 A | conduit= => kind=busway | busway=plugin | size=1200 | conduit=
        kind=Feeder busway | size=800 | conduit= => kind=busway | busway=feeder | size=800 | conduit=
        kind=motor | kw=30 => motor_kw=30
        length_ft=60 LF =>
        length_ft=60'-0" =>
        length_ft=60’ 6” => length_ft=60.5
        length_ft=60 ft 6 in => length_ft=60.5
        length_ft=10'-4 1/2" => length_ft=10.375
        length_ft=18" => length_ft=1.5
        length_ft=~60 ft. =>
        length_ft=20 yd =>
        length_ft=18 m => length_ft= | length_m=18
        length_ft=50-60 => ! must be a number
        sets=2 sets => sets=2
        sets=two => sets=2
        sets=(2) => sets=2
        sets=x2 => sets=2
        sets=2/phase => sets=2
        sets=- | rating_ka=N/A =>
        sets=TBD => ! must be a whole number
        rating_ka=5,000A => rating_ka=5
        rating_ka=22,000 => rating_ka=22
        rating_ka=10,000 AIC => rating_ka=10
        rating_ka=42 KAIC => rating_ka=42
        rating_ka=65kA SCCR => rating_ka=65
        rating_ka=65 kA rms sym. => rating_ka=65
        rating_ka=35k @ 480V => rating_ka=35
        rating_ka=65k @ 240V => ! Give the rating at 480 V
        rating_ka=200A => ! looks like a load rating
        rating_ka=22/10 => ! could be a series rating, or ratings at two voltages
        device=Fused switch => device=fuse
        volts=480Y/277V 3PH 4W => volts=480 | phase=3
        phase=2-pole => phase=1
        motor_amps=25% => ! motor_pct: needs a transformer
    """,
    "service": """
        kind=Pad-mount =>
        kind=Utility transformer =>
        kind=dry type XFMR =>
        volts=120/208 =>
        volts=120-208V =>
        volts=208Y/120V 3Ø 4W | phase= =>
        volts=120/208 wye | phase= =>
        volts=208/3/60 | phase= =>
        volts=347/600 => volts=600
        volts=400/230 V 50 Hz => volts=400
        volts=13.8/0.48 kV => volts=480
        volts=11/0,4 kV => volts=400
        volts=138/13.8kV => volts=13800
        volts=12.47kV/208Y/120V =>
        volts=12470-120/208 =>
        volts=12,470GrdY/7,200 - 480Y/277 => volts=480
        volts=12 470 V to 208 V =>
        volts=13.2kV:480V => volts=480
        volts=480Δ-208Y/120 =>
        volts=480/208 =>
        volts=7200-120/240 | phase=1PH 3W => volts=240 | phase=1
        volts=240x480-120/240 | phase=single phase => volts=240 | phase=1
        volts=480/240 => ! could be a ratio, or a 480 V secondary with a neutral
        volts=208Y/120-480 => ! could be a step up, or have its secondary first
        volts=480 delta => ! deltas differ
        volts=208 3ph | phase=1 => ! Correct one of them
        volts=125 VDC => ! DC is not supported
        phase=DC => ! DC is not supported
        kind=battery => ! DC is not supported
        phase=3PH 4W =>
        phase=3P4W =>
        phase=3-phase, 4-wire =>
        phase=3φ =>
        winding=Dyn11 => winding=dyn
        winding=Wye-wye => winding=ynyn
        kva=3 x 100 => z0_ratio=1
        kva=(3) 100 kVA => z0_ratio=1
        kva=100 x 3 => z0_ratio=1
        kva=three 100 kVA => z0_ratio=1
        kva=112½ => kva=112.5
        z_pct=2% @ 85°C =>
        winding=Δ-Y =>
        volts=120/208 | phase=1 => ! is two lines of a three-phase transformer
        kva=3-100 | z0_ratio=0.9 => z0_ratio=0.9
        kva=1500/1725 => kva=1500
        kva=500 VA => kva=0.5
        kva=75/25 => ! must be a number
        kva=100 + 50 => ! has unequal units
        z_pct=2%Z =>
        z_pct=Z = 2.0 % =>
        z_pct=%IZ 2 =>
        z_pct=0.02 pu =>
        z_pct=1.6-2.4 => ! must be a number
        z_tolerance_pct=±7.5% => z_tolerance_pct=7.5
        motor_amps=50% => motor_pct=50
    """,
    "dry type": """
        volts=480/240 => volts=240
        volts=460/230 => volts=230
        volts=480-208Y/120 =>
        volts=480/277 => volts=480
        volts=480Y/277 => volts=480
        volts=480/277 | phase=1 => volts=277 | phase=1
        volts=480-480/240 | phase=1 => volts=480 | phase=1
        volts=480/240/120 | phase=1 => volts=240 | phase=1
        volts=240/120 | phase=1 => volts=240 | phase=1
        volts=480-4160 => volts=4160
        volts=480-120/240 => ! is single-phase (write 1) or a high-leg delta (write 3)
        volts=208-480 => ! does not start with the 480 V of the point that feeds it
    """,
    "utility": """
        volts=120/208 single-phase | phase= => volts=208 | phase=1
        kind=Supply =>
        amps=22kA sym =>
        amps=22,000 AIC =>
        amps=250 MVA => amps= | mva=250
        volts=12470/480 => ! is not one system
    """,
}
SYSTEM_CASES = {
    "run": """
        phase=1-pole => winding=two_wire
        volts=277 | phase=1 => volts=277 | phase=1 | winding=two_wire
        size=2 x 185mm Cu SWA => size=185mm2 | sets=2 | cable=cable
        size=(2) #350 triplex => size=350 | sets=2 | cable=cable
        size=3 x 240mm2 SWA => ! could be 3 wires to one set, or 3 per phase
        size=4#500, aluminum EMT | metal= | conduit= => ! could mean metal
        size=2-#8, 1-#6, 1-#10 | phase=1 => size=8 | neutral_size=6 | phase=1
        size=3-2 triplex => size=2 | cable=cable
        size=4-3 MC => size=4 | cable=cable
        size=4#10, 1-#12 - 3-1/2" EMT => size=10
        size=4x185mm2 (4 in parallel) => size=185mm2 | sets=4
        size=3 x 2 per phase => ! could mean size
        size=4#500 GND #3 => ! is not clear
        size=2 COND/PH 500 => sets=2
        size=3/C 500 per phase => ! is not clear
        size=2 cables 3/C 500 => sets=2 | cable=cable
        size=500 THWN 2 per phase => sets=2
        size=500 in parallel => ! does not say how many are in parallel
        rating_ka=14 kA @ 277/480V => rating_ka=14 | rating_volts=480Y/277
        inverter_amps=7.6 kW => inverter_kw=7.6
        motor_hp=2 x 50 + 25 => motor_hp=125
        motor_amps=50 HP => motor_hp=50
        motor_hp=7-1/2 => motor_hp=7.5
        motor_hp=37 kW => motor_kw=37
    """,
    "service": """
        volts=240/120 | phase=3PH 4W => volts=240 | winding=high_leg
        volts=120/208/240 => volts=240 | winding=high_leg
        volts=240V 4W delta => volts=240 | winding=high_leg
        volts=240 wild leg | phase= => volts=240 | winding=high_leg | phase=
        volts=240 | winding=Hi-Leg delta => volts=240 | winding=high_leg
        volts=277 V 3PH 4W => volts=480
        volts=230V TPN => ! could be 230 V line to line, or 400 V with 230 V to neutral
        volts=208 V 400 Hz => ! 400 Hz is not supported
        volts=208/3/400 => ! 400 Hz is not supported
        hz=400 => ! 400 Hz is not supported
        z_pct=2% ±15% => z_tolerance_pct=15
        z_pct=2% ±7.5% =>
        volts=240 delta => volts=240
        volts=240Y/139 => volts=240 | winding=dyn
        volts=480 | winding=corner grounded delta => volts=480 | winding=corner_grounded
        volts=480 | winding=Grounded B phase => volts=480 | winding=corner_grounded
        volts=120/240 | kva=75 + 25 + 25 => ! power_kva and power_z_pct go together
        winding=high_leg | kva=2 x 25 + 75 | power_z_pct=3 => winding=high_leg | kva=75 | power_kva=25 | power_z_pct=3
        volts=120/240 | kva=3 x 50 => volts=240 | winding=high_leg | kva=50 | power_kva=50 | power_z_pct=2
        kind=open delta bank | kva=2 x 25 => winding=open_delta | kva=25 | power_kva=25 | power_z_pct=2
        volts=120/240 | kva=75 + 25 => ! an open_delta has two units in all
        volts=240 | kva=3 x 50 => ! is needed for a bank at 240 V
        kva=2 x 1000 => kva=1000 | units=2
        kva=3 x 1500 => kva=1500 | units=3
        kind=Standby generator | kva=400 kW | z_pct=X"d = 12% => kind=generator | kva= | kw=400 | z_pct=12
    """,
    "dry type": """
        volts=480-120 | phase=1PH 2W => volts=120 | phase=1 | winding=two_wire
        volts=120 | winding=2-wire | phase=1 => volts=120 | phase=1 | winding=two_wire
    """,
    "utility": """
        amps=Infinite bus => amps=infinite
        amps= | z_pct=0.002 + j0.009 Ω => amps= | r_ohm=0.002 | x_ohm=0.009
        amps=∞ => amps=infinite
        volts=230 | phase=1PH 2W | amps= | ze_ohm=0.35 Ω => volts=230 | phase=1 | winding=two_wire | amps= | ze_ohm=0.35
    """,
    "below": """
        kind=ATS | also_from=H => ! column also_from: no point is named H
        kind=ATS | also_from=g => kind=transfer | also_from=G
        kind=Automatic transfer switch | also_from=G => kind=transfer | also_from=G
        kind=Bus tie | also_from=G => kind=tie | also_from=G
        kind=Buck-boost transformer | volts=480-504 => kind=autotransformer | volts=504
        kind=Air-core reactor | x_ohm=15 mΩ => kind=impedance | x_ohm=0.015
        kind=impedance | x_ohm=45 µH => kind=impedance | x_mh=0.045
        kind=BESS | kw=250 | size=500 | length_ft=9 => kind=wire | inverter_kw=250 | size=500 | length_ft=9
        kind=line reactor | x_ohm=0.015 => ! an iron-core reactor saturates
    """,
}
# A number beside its column's own unit is plain enough.
NEED_NO_ECHO = (
    *("size=4 aught", "size=12 ga", "length_ft=60 LF", "sets=2 sets", "sets=2/phase", "rating_ka=42 KAIC"),
    *("z_pct=2%Z", "amps=22,000 AIC"),
)
EVERY_CASE = [
    (row, *map(str.strip, line.split("=>")))
    for cases in (CASES, SYSTEM_CASES)
    for row, lines in cases.items()
    for line in lines.strip().splitlines()
]


def sheet_with(row, cells):
    point = {"name": "A", **ROWS[row], **dict(cell.split("=", 1) for cell in cells.split(" | ") if cell)}
    columns = list({**PRIMARY, **GENERATOR, **point})
    return as_text([columns, *([row.get(column) for column in columns] for row in (PRIMARY, GENERATOR, point))], ",")


@pytest.mark.parametrize(("row", "written", "meant"), EVERY_CASE, ids=[case[1] for case in EVERY_CASE])
def test_a_cell(row, written, meant):
    if meant.startswith("!"):
        errors = errors_in(sheet_with(row, written))
        assert any(meant[2:] in error for error in errors), errors
        return
    (job, remarks), (plain, plain_remarks) = read(sheet_with(row, written)), read(sheet_with(row, meant))
    assert [(point.kind, point.replace(caution=None).values) for point in job.points] == [
        (point.kind, point.replace(caution=None).values) for point in plain.points
    ]
    assert any(isinstance(remark, Reading) for remark in remarks) != (written in NEED_NO_ECHO)
    assert not [remark for remark in plain_remarks if isinstance(remark, Reading)]


HEADER = "name,from,kind,volts,phase,kva,z_pct,size,metal,conduit,length_ft,sets,rating_ka"
BODY = "\nT,,transformer,480,3,1500,5.75,,,,,,\nA,T,wire,,,,,500,cu,steel,100,6,25\n"
HEADINGS = {
    "name": "Panel|Panel Name|Equipment|Tag|To|Location",
    "from": "Fed From|Fed by|Source|Upstream",
    "kind": "Type|Equipment Type",
    "volts": "Voltage|Volts (V)|Secondary Voltage|System",
    "phase": "Ph|Ø|# of phases",
    "kva": "Xfmr kVA|kVA Rating",
    "z_pct": "Impedance|Impedance (%)|Z%|% Z",
    "size": "Wire Size|Conductor|AWG|Size (AWG/kcmil)",
    "metal": "Material|Cu/Al|Material (Cu/Al)",
    "conduit": "Raceway|Conduit Type",
    "length_ft": "Feet|LF|Length in feet|Distance [ft]|One-way length (ft.)|Length (ft) (see note 2)|Length ft*",
    "sets": "# of sets|No. of Sets|Number of parallel runs|Conductors per phase|Sets (see note 1)|Sets - note 3|Sets¹|"
    "Sets note 1|runs - see remarks|Qty/Ph|Sets (1)|Sets per notes|# per phase",
    "rating_ka": "AIC|SCCR|kAIC|AIC Rating (kA)|Interrupting rating|Rating (kA)",
}


@pytest.mark.parametrize(
    ("column", "heading"), [(c, h) for c, headings in HEADINGS.items() for h in headings.split("|")]
)
def test_a_heading(column, heading):
    job, remarks = read(HEADER.replace(column, heading) + BODY)
    assert job_files.is_same_job(job, read(HEADER + BODY)[0])
    assert remarks == [f"row 1: the headings were read: {heading} as {column}"]


@pytest.mark.parametrize(
    ("column", "heading", "old", "new", "meant"),
    [
        ("volts", "kV", "480", "0.48", {"volts": 480}),
        ("rating_ka", "SCCR (A)", ",25", ",25000", {"rating_ka": 25}),
        ("rating_ka", "Rating", ",25", ",25k", {"rating_ka": 25}),
        ("size", "Size (mm²)", ",500", ",500", {"size": "500mm2"}),
        ("size", "Size (mm²)", ",500", ",10 Cu", {"size": "10mm2"}),
        ("size", "Feeder", ",500", ",4#500", {"size": "500"}),
        ("length_ft", "Length (m)", "", "", {"length_m": 100}),
        ("length_ft", "Length", ",100", ",100 m", {"length_m": 100}),
        ("length_ft", "Length", ",100", ",100'-6\"", {"length_ft": 100.5}),
    ],
)
def test_a_heading_and_its_unit(column, heading, old, new, meant):
    job, _ = read(HEADER.replace(column, heading) + BODY.replace(old, new))
    assert meant.items() <= (job.points[0].values | job.points[1].values).items()


def test_a_bare_length_takes_its_unit_from_its_cells_or_asks():
    text = HEADER.replace("length_ft", "Length") + BODY
    asked = (
        'row 1, column Length: does not say feet or meters. Rename it, or give --column "Length=length_ft" or '
        '--column "Length=length_m"'
    )
    assert errors_in(text) == errors_in(text + "B,A,wire,,,,,6,cu,steel,9 m\nC,A,wire,,,,,6,cu,steel,9 ft") == [asked]
    assert read(text + "B,A,wire,,,,,6,cu,steel,9 ft")[0].points[1].values["length_ft"] == 100


@pytest.mark.parametrize(
    ("column", "heading", "message"),
    [
        ("rating_ka", "Rating", "25 needs its unit"),
        ("size", "Feeder", "500 needs its unit"),
        ("sets", "Qty", "could count the wires of one set, or the sets"),
        ("sets", "# of conductors", "could count the wires of one set, or the sets"),
        ("sets", "# wire", "could count the wires of one set, or the sets"),
    ],
)
def test_a_heading_that_leaves_it_open(column, heading, message):
    assert message in errors_in(HEADER.replace(column, heading) + BODY)[0]


def test_what_was_interpreted_is_echoed_once_for_all_its_rows(faultcalc, tmp_path):
    run = "A,T,feeder,,,,,2 sets of 4#4/0 AL + #2 G,,pvc,60 ft,,22000\n"
    (tmp_path / "job.csv").write_text(f"{HEADER}\nT,,transformer,13.8/0.48 kV,3,1500,5.75\n{run}B{run[1:]}")
    assert [line.split("job.csv: ")[1] for line in faultcalc("calc", tmp_path / "job.csv").stderr.splitlines()] == [
        "note: row 2, column volts: 13.8/0.48 kV was read as volts 480",
        "note: rows 3 and 4, column conduit: pvc was read as conduit nonmagnetic",
        "note: rows 3 and 4, column kind: feeder was read as kind wire",
        "note: rows 3 and 4, column rating_ka: 22000 was read as rating_ka 22",
        "note: rows 3 and 4, column size: 2 sets of 4#4/0 AL + #2 G was read as sets 2, size 4/0, metal al "
        "(the ground is not counted; 4 wires to a set)",
    ]


def test_the_manual_s_two_sheets_are_one_job():
    plain, as_written = re.findall("```csv\n(.*?)```", (ROOT / "docs" / "job-sheets.md").read_text("utf-8"), re.S)
    assert job_files.is_same_job(read(plain)[0], read(as_written)[0])
