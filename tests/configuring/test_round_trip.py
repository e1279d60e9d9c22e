"""Every product, with the options that its code holds, through build and read."""

import itertools
import random
import re

from hypothesis import given, settings
from hypothesis import strategies as st

from config.problems import InvalidInputError
from orders.configuring import configure, suggested_options
from orders.configuring.decoding import decode


def some_options(product, chance):
    """Drawn from the catalogue's rows, not from the rules under test, so some are refused."""
    row = product.value
    options = {
        name: chance.random() < 0.5 for name in row("options") or () if name not in ("flange", "tooth_positions")
    }
    for name, key in (("voltage", "voltages"), ("form", "forms"), ("nil_torque_speed", "nil_torque_speeds")):
        if row(key):
            options[name] = chance.choice(row(key))
    if row("frames"):
        options["frame"] = chance.choice(row("frames") + row("b14_frames"))
        options |= {side: chance.choice(row("flanges")) for side in ("input_flange", "output_flange")}
    if "flange" in (row("options") or ()):
        options["flange"] = chance.choice(["none", *row("flanges")])
    if "tooth_positions" in (row("options") or ()):
        options["tooth_positions"] = chance.choice([1, 2, 5, 9, 10, 24, 50])
    for bore, keyway in (("bore", "keyway"), ("output_bore", "output_keyway")):
        if row(f"{bore}_max") and chance.random() < 0.8:
            size = chance.uniform(row(f"{bore}_min") or 6, row(f"{bore}_max"))
            options[bore] = round(size, chance.choice([0, 0, 1, 3]))
            options[keyway] = chance.choice(["standard", "standard", "none", "2.5x2", "3x3"])
    return options


def some_configuration(product, chance, catalog):
    for _attempt in range(30):
        try:
            return configure(product.id, some_options(product, chance), catalog)
        except InvalidInputError:
            continue
    raise AssertionError(f"{product.id} cannot be configured.")


@settings(max_examples=4)
@given(st.integers(0, 2**32))
def test_every_product_goes_through_build_and_read(catalog, seed):
    chance = random.Random(seed)
    for product in catalog.products.values():
        built = some_configuration(product, chance, catalog)
        decoded = decode(built.order_code, catalog)
        assert decoded.product_id == product.id
        assert decoded.options.items() <= ({"microswitch": False} | built.options).items()
        assert configure(product.id, decoded.options, catalog).order_code == built.order_code

        # With what is stated beside it, nothing at all is lost, however it is typed.
        whole = f"{built.order_code}, {built.stated_beside}"
        retyped = re.sub(" ", lambda _space: chance.choice([" ", "  ", "\t", "_"]), whole).lower()
        assert decode(retyped, catalog).configuration.options == built.options, retyped

        assert configure(product.id, built.options, catalog).options == built.options


def test_no_two_configurations_share_a_code(catalog):
    flags = ("dust_cover", "microswitch", "connector")
    codes = [
        configure("erd-02-100", {"voltage": volts, "bore": bore, **dict(zip(flags, chosen, strict=True))}, catalog)
        for volts in (24, 103.5, 207)
        for bore in (None, 25, 30)
        for chosen in itertools.product((False, True), repeat=3)
    ]
    codes += [configure(each.id, suggested_options(each, None, catalog), catalog) for each in catalog.products.values()]
    assert len({each.order_code for each in codes}) == len({(each.product.id, str(each.options)) for each in codes})


def test_one_configuration_has_one_code_however_it_is_typed(catalog):
    spellings = (
        {"voltage": 103.5, "bore": 25.4},
        {"bore": "1 in", "voltage": "104 V", "keyway": "standard", "connector": False},
        {"bore": "2,54 cm", "voltage": "103,5 VDC", "keyway": "8 × 7", "dust_cover": False, "output_bore": None},
    )
    codes = {configure("sfm-01-150", options, catalog).order_code for options in spellings}
    assert codes == {"SFM 150 VAR 01, 103.5 VDC, bore 25.4"}
