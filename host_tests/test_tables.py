import pytest
from support import table

from faultcalc.core.fields import FIELDS
from faultcalc.firmware.shell.health import is_intact
from faultcalc.tables import (
    arc_flash,
    busway_and_metric,
    conductors,
    lookups,
    packed,
    packed_arc_flash,
    packed_lookups,
    packed_other,
    transformers,
)
from faultcalc.tools.dev import pack_tables


def test_generated_files_are_fresh():
    for path, source in pack_tables.generated_sources().items():
        assert path.read_text() == source, "run make tables"


def test_c_busway_and_m_fit_their_budget():
    assert len(packed.CONDUCTOR_C) + len(packed_other.BUSWAY_C) + len(packed_lookups.M_TABLE) <= 1400


def test_every_conductor_c():
    for row in table("conductor_c"):
        metal, size = row.pop("metal"), row.pop("size")
        for column, cell in row.items():
            cable, conduit, insulation = column.split("_")
            assert conductors.conductor_c(size, metal, conduit, cable, insulation) == (int(cell) if cell else None)


def test_every_busway_c():
    for row in table("busway_c"):
        size = row.pop("amps")
        for column, cell in (row | {"high_impedance_al": ""}).items():
            busway, metal = column.rsplit("_", 1)
            assert busway_and_metric.busway_c(size, metal, busway) == (int(cell) if cell else None)


def test_every_m():
    rows = [(round(float(row["f"]) * 100), round(float(row["m"]) * 100)) for row in table("m_table")]
    assert lookups.m_rows() == rows
    assert [lookups.m_row(f / 100) for f, _ in rows] == rows


@pytest.mark.parametrize(("f", "row"), [(0.89, (80, 55)), (0.149, (10, 91)), (500, (10000, 1)), (0.009, None)])
def test_m_takes_the_next_lower_f(f, row):
    assert lookups.m_row(f) == row


def test_every_typical_transformer():
    systems = ((240, 1), (208, 3), (480, 3))
    found = [(*system, *row) for system in systems for row in lookups.typical_transformers(*system)]
    assert found == [tuple(map(float, row.values())) for row in table("typical_transformers")]


def test_every_single_phase_x_r():
    for row in table("single_phase_transformers") + table("nameplate_transformers")[:2]:
        assert transformers.single_phase_x_r(float(row["kva"])) == float(row["x_r"])
    assert transformers.single_phase_x_r(30) == 1.4
    assert transformers.single_phase_x_r(5000) == 5.5


def test_every_table_9_cell():
    for row in table("nec_table9"):
        for column in list(row)[3:]:
            _, metal, raceway = column.split("_")
            x = float(row["x_steel" if raceway == "steel" else "x_nonmagnetic"])
            expected = complex(float(row[column]), x) if row[column] else None
            assert conductors.table9_ohm_per_kft(row["size"], metal, raceway) == expected


def test_every_metric_resistance():
    for row in table("iec60228"):
        for metal in ("cu", "al"):
            cell = row[f"r_{metal}_ohm_km_20c"]
            assert busway_and_metric.metric_r_ohm_per_km(row["mm2"] + "mm2", metal) == (float(cell) if cell else None)


def test_every_arc_flash_coefficient():
    for row in table("ieee1584_2018"):
        number, name = int(row.pop("table")), row.pop("row").lower().split()
        if number == 1:
            found = arc_flash.current_coefficients(name[0], arc_flash.MODEL_KV.index(float(name[1])))
        elif number == 2:
            found = arc_flash.variation_coefficients(name[0])
        elif number == 7:
            found = arc_flash.enclosure_coefficients(name[1], name[0] == "shallow")
        else:
            found = arc_flash.energy_coefficients(name[0], number - 3)
        assert found == pytest.approx([float(cell) for cell in row.values() if cell], rel=1e-14, abs=0)


def test_every_equipment_preset():
    rows = table("arc_equipment")
    assert tuple(row["equipment"] for row in rows) == FIELDS["arc_equipment"].values
    for name, *cells in (row.values() for row in rows):
        assert arc_flash.equipment(name) == [float(cell) for cell in cells]


def test_a_changed_byte_fails_the_checksum():
    assert all(map(is_intact, (packed.EVERYDAY_SEAL, packed_lookups.LOOKUP_SEAL, packed_arc_flash.ARC_FLASH_SEAL)))
    assert is_intact(packed_other.OTHER_SEAL)
    checksum, tables = packed.EVERYDAY_SEAL
    assert tables[0] is packed.CONDUCTOR_C
    assert not is_intact((checksum, (b"\x86" + tables[0][1:], *tables[1:])))


def test_the_packer_refuses_to_lose_digits():
    with pytest.raises(ValueError, match="lose digits"):
        pack_tables.scaled("28750", "0.01")
