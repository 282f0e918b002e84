"""Projects of every shape that the program takes, sensible or not."""

from hypothesis import strategies as st

from tests.support import LOAM, NORMS, SAND, SOFT


def tenths(least, most):
    return st.integers(round(least * 10), round(most * 10)).map(lambda n: n / 10)


def maybe(strategy):
    return st.none() | strategy


TABLED = {"soil": "loam", "gamma": 19.3, "gamma_s": 27, "w": 0.24, "w_P": 0.19, "w_L": 0.33}


@st.composite
def projects(draw):
    holes = draw(st.integers(1, 3))
    soils = draw(st.lists(st.sampled_from([LOAM, SAND, SOFT, TABLED]), min_size=1, max_size=4))
    layers = [dict(soil, aquiclude=draw(st.integers(0, 4)) == 0) for soil in soils]
    for layer in layers[:-1]:
        layer["thickness"] = [draw(tenths(0.3, 5)), *(draw(tenths(0, 5)) for _ in range(holes - 1))]
    basement = draw(
        maybe(st.fixed_dictionaries({"depth": tenths(1, 3), "width": maybe(tenths(6, 30))}))
    )
    shape = draw(st.sampled_from(["pad", "strip", "circle"]))
    load = {"N": st.integers(50, 900 if shape == "strip" else 6000), "M_b": st.integers(-200, 200)}
    load |= {} if shape == "strip" else {"M_l": st.integers(0, 400), "Q_l": st.integers(-50, 50)}
    depth = draw(maybe(tenths(0.1, 3)))
    footing = {
        "id": "F1",
        "shape": shape,
        "x": draw(maybe(tenths(-5, 50))),
        "depth": None
        if depth is None
        else round(depth + (basement["depth"] if basement else 0), 1),
        "b": draw(maybe(tenths(0.4, 14))),
        "l": draw(maybe(tenths(0.4, 30))) if shape == "pad" else None,
        "cushion": draw(maybe(st.builds(dict, st.just(SAND), thickness=maybe(tenths(0.3, 4))))),
        "column": draw(
            maybe(st.fixed_dictionaries({"b": st.just(0.25), "precast": st.just(False)}))
        ),
        "position": draw(st.sampled_from([None, "inner", "outer"])),
        "axes": ["12", "Б"],
        "loads": draw(st.lists(st.fixed_dictionaries(load), min_size=1, max_size=3)),
    }
    return {
        "norm": draw(st.sampled_from(NORMS)),
        "procedure": draw(st.sampled_from(["norm", "norm", "course"])),
        "site": {
            "water_depth": draw(maybe(tenths(0, 9))),
            "frost": draw(maybe(st.fixed_dictionaries({"M_t": tenths(0, 60)}))),
            "excavation": draw(
                maybe(
                    st.fixed_dictionaries({"width": tenths(3, 40), "length": maybe(tenths(3, 90))})
                )
            ),
            "boreholes": [
                {"x": 20 * n, "elevation": 100 + draw(tenths(0, 3))} for n in range(holes)
            ],
            "layers": layers,
        },
        "building": {"basement": basement, "temperature": draw(maybe(st.integers(-5, 25)))},
        "footings": [footing],
    }


@st.composite
def buildings(draw):
    """A few open footings in plan, on ordinary ground."""
    soils = draw(st.lists(st.sampled_from([LOAM, SAND, LOAM | {"E": 6}]), min_size=1, max_size=3))
    layers = [dict(soil, aquiclude=draw(st.booleans())) for soil in soils]
    for layer in layers[:-1]:
        layer["thickness"] = [draw(tenths(1, 5)), draw(tenths(1, 5))]
    basement = draw(maybe(st.just({"depth": 1.5, "width": 12})))
    footings = []
    for number in range(draw(st.integers(1, 4))):
        shape = draw(st.sampled_from(["pad", "pad", "circle", "strip"]))
        load = {"N": st.integers(100, 500 if shape == "strip" else 2500), "M_b": st.integers(0, 90)}
        load |= {} if shape == "strip" else {"M_l": st.integers(0, 200)}
        footings.append(
            {
                "id": f"F{number}",
                "shape": shape,
                "x": 7 * number,
                "y": draw(tenths(0, 5)),
                "depth": draw(tenths(2, 3)),
                "loads": draw(st.lists(st.fixed_dictionaries(load), min_size=1, max_size=2)),
            }
        )
    site = {
        "water_depth": draw(maybe(tenths(1, 6))),
        "excavation": draw(maybe(st.sampled_from([{"width": 20}, {"width": 30, "length": 12}]))),
        "boreholes": [{"x": 0, "elevation": 100}, {"x": 30, "elevation": 101}],
        "grading": draw(maybe(st.just({"level": 100.5, "gamma": 17}))),
        "area_loads": draw(
            maybe(st.sampled_from([{"q": 10}, {"q": 40, "x": 3, "y": 9, "l": 6, "b": 6}]))
        ),
        "layers": layers,
    }
    building = {"basement": basement, "marks": draw(maybe(st.integers(1, 3)))}
    norm = draw(st.sampled_from(NORMS))
    return {"norm": norm, "site": site, "building": building, "footings": footings}
