"""What the norms require on difficult ground and give no formula for."""

from calcsheet.messages import Msg, _

Rows = list[tuple[Msg, str]]

FILL: Rows = [
    (
        _("Allow for uneven compressibility, and for self-compaction under vibration and wetting."),
        "fill_features",
    ),
    (_("Find the modulus by plate tests in every part that differs in composition."), "fill_tests"),
    (
        _("If the fill is collapsible, swelling or saline, apply the rules for those soils too."),
        "fill_settlement",
    ),
    (_("Use $R_0$ for the final size of a footing only in a class 3 structure."), "fill_R0_use"),
    (
        _("If a check fails: pass through the fill, replace it, or adapt the structure."),
        "fill_measures",
    ),
]
HYDRAULIC_FILL: Rows = [
    (
        _("Allow for layering, for change with time, and for liquefaction under vibration."),
        "hydraulic_fill_features",
    ),
    (
        _(
            "Use no soil with soluble particles, and place none on collapsible, swelling or "
            "saline soil."
        ),
        "hydraulic_fill_features",
    ),
    (
        _("Take the properties from undisturbed soil, at its age when building begins."),
        "hydraulic_fill_tests",
    ),
    (
        _(
            "If a check fails: compact, preload, stabilise or drain the fill, or adapt the "
            "structure."
        ),
        "hydraulic_fill_measures",
    ),
]
BIOGENIC: Rows = [
    (
        _("Allow for large, slow settlement, and for water that attacks buried structures."),
        "biogenic_features",
    ),
    (
        _("Test the soil vertically and horizontally, at the pressures that it will carry."),
        "biogenic_tests",
    ),
    (
        _("Allow for the rate of loading, for consolidation and for anisotropy."),
        "biogenic_consolidation",
    ),
    (
        _("If a check fails: pass through the soil, replace it, preload it, or stabilise the mud."),
        "biogenic_measures",
    ),
]
ELUVIAL: Rows = [
    (_("Allow for weathering that varies in plan and with depth."), "eluvial_features"),
    (_("Find by field tests how much strength the soil loses in an open pit."), "eluvial_tests"),
    (
        _("If a check fails: lay a compacted cushion, and replace the weathered pockets."),
        "eluvial_measures",
    ),
    (
        _("Protect the pit from weather and water, work without breaks, and limit blasting."),
        "eluvial_protection",
    ),
]
UNDERMINED: Rows = [
    (
        _("Find the subsidence, slope, curvature, horizontal movement and steps of the surface."),
        "undermined_movements",
    ),
    (
        _("Calculate the forces from these movements with the normative soil properties."),
        "undermined_properties",
    ),
    (
        _(
            "Include the added moments in the edge pressure, and keep the resultant within the "
            "kern."
        ),
        "undermined_pressure",
    ),
    (
        _("Choose a rigid, a yielding or a combined scheme for the foundations."),
        "undermined_scheme",
    ),
    (
        _(
            "Use piles or a raft if the soil may worsen. Remove or pass through special soils "
            "near the surface."
        ),
        "undermined_soft",
    ),
    (
        _(
            "Lessen the forces: small contact area, one founding level, cushions, low-friction "
            "backfill, trenches."
        ),
        "undermined_measures",
    ),
]
KARST: Rows = [
    (
        _("Forecast the frequency, diameter and depth of sinkholes and subsidence."),
        "karst_movements",
    ),
    (
        _(
            "Fill the cavities, pass through the karst or stabilise it; otherwise design the "
            "structure for it."
        ),
        "karst_measures",
    ),
    (_("The measures must not make the karst more active on the land nearby."), "karst_neighbours"),
    (
        _(
            "To strengthen existing foundations: tie them together, add cantilevers and belts, "
            "fill the voids."
        ),
        "karst_strengthening",
    ),
]
FROST_HEAVE: Rows = [
    (
        _(
            "Treat moist clayey soils, fine and silty sands, and coarse soils with a clayey "
            "filler as heaving."
        ),
        "frost_heave_soils",
    ),
    (
        _("Find the strain, pressure and tangential force of frost heave by tests."),
        "frost_heave_tests",
    ),
    (
        _("For a base within the frost depth, keep the lift within the limits for swelling soil."),
        "frost_heave_shallow",
    ),
    (
        _(
            "If a check fails: found deeper, drain, insulate or treat the soil, or adapt the "
            "structure."
        ),
        "frost_heave_measures",
    ),
]
RISING_WATER: Rows = [
    (
        _("Allow for changes of the groundwater during construction and in service."),
        "water_changes",
    ),
    (_("Forecast the seasonal and long-term levels from observations."), "water_forecast"),
    (_("Assess how likely the site is to become waterlogged."), "water_flooding"),
    (
        _(
            "If the forecast level does harm: waterproof, drain, cut off the flow and prevent "
            "leaks."
        ),
        "groundwater_protection",
    ),
]
AGGRESSIVE_WATER: Rows = [
    (
        _("Find how aggressive the water is, and protect the buried structures from corrosion."),
        "water_aggressive",
    ),
]
STABILISED: Rows = [
    (
        _(
            "Choose a method and a grout that give the design properties and do not harm the "
            "environment."
        ),
        "stabilised_choice",
    ),
    (
        _(
            "Confirm the grout and the properties of the treated soil by laboratory and field "
            "trials."
        ),
        "stabilised_grouts",
    ),
    (
        _("Set the shape and size of the treated masses. Design separate columns as piles."),
        "stabilised_masses",
    ),
    (
        _(
            "Set the layout, order, limit pressure and equipment of the injections, and their "
            "control."
        ),
        "stabilised_works",
    ),
]
DEWATERING: Rows = [
    (
        _("Allow for the effect on the soil, the slopes, the environment and existing structures."),
        "dewatering_effects",
    ),
    (
        _(
            "Set the lowering with a margin for a failure of the pumps, and against heave of the "
            "pit floor."
        ),
        "dewatering_level",
    ),
    (_("Lead the water away by gravity, or provide a pumping station."), "dewatering_discharge"),
]
DEWATERING_BY: dict[str, Rows] = {
    "sump": [
        (_("Keep the ditches and sumps outside the base of the structure."), "dewatering_sumps")
    ],
    "trench_drain": [
        (_("Use trench drains only on land that is not built on."), "dewatering_trench")
    ],
    "gallery": [(_("Justify the gallery, and surround it with a filter."), "dewatering_gallery")],
    "wells": [(_("Use wells in a thick aquifer that has no clay seams."), "dewatering_wells")],
}
DEFORMATION: Rows = [
    (
        _("Choose the measures, singly or together, by comparing their cost and effect."),
        "measures_choice",
    ),
    (
        _("Protect the soil from water, chemicals, vibration and disturbance in the pit."),
        "measures_protection",
    ),
    (_("Improve the soil: compact, preload, grout, heat or reinforce it."), "measures_improvement"),
    (
        _(
            "Make the structure less sensitive: a simple form, more stiffness or more "
            "flexibility, means of levelling."
        ),
        "measures_structure",
    ),
    (
        _("Lessen the forces by the siting, the type of foundation and the order of construction."),
        "measures_forces",
    ),
]
