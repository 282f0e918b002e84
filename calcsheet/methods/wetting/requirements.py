"""The clauses on these soils that give nothing to calculate."""

from calcsheet.messages import _
from calcsheet.methods.job import Job
from calcsheet.methods.measures import list_measures
from calcsheet.methods.soils.soil import Soil
from calcsheet.methods.wetting.rules import wetting_rules
from calcsheet.trace import Sheet

COLLAPSIBLE = {
    "collapse_causes": _(
        "Establish where water can come from, and allow for the grading, the basements and the "
        "loads nearby."
    ),
    "collapse_unevenness": _(
        "Allow for uneven collapse, and for horizontal movement at the rim of a collapse bowl."
    ),
    "collapse_measures": _(
        "Where soaking is possible, remove the collapsibility of the whole layer, pass through it"
        " with deep foundations, or keep the water out."
    ),
    "collapse_replacement": _(
        "Where the pressure exceeds $p_sl$, replace the collapsible soil wholly or within the "
        "compressible zone, or pass through it with deep foundations."
    ),
    "collapse_deep_foundations": _(
        "On deep foundations, allow for the friction on their sides: it drags them down where the"
        " soil collapses under its own weight."
    ),
    "collapse_no_soaking": _(
        "Do not rely on soaking before construction. Protection from water serves only for "
        "existing buildings."
    ),
}
SWELLING = {
    "swelling_causes": _(
        "Consider each cause: rising groundwater, surface and process water, a covered surface, "
        "and drying."
    ),
    "swelling_chemicals": _("Consider swelling caused by chemicals, such as sulphuric acid."),
    "swelling_measures": _(
        "If a check fails, replace the swelling soil or pass through it, wholly or in part. Allow"
        " for its friction on the sides of deep foundations."
    ),
    "swelling_no_soaking": _(
        "Do not rely on soaking before construction. Protecting an existing building from water "
        "must not change the moisture and heat in its base."
    ),
}
SALINE = {
    "saline_aggression": _("Protect buried structures from water that the salts make aggressive."),
    "saline_tests": _(
        "Find $epsilon_sf$ by field load tests with long soaking. Laboratory tests alone need "
        "experience of similar ground."
    ),
    "saline_measures": _(
        "If a check fails, keep the water out and, as needed, strengthen the structure, use a "
        "clay cushion or deep foundations, or compact, grout or leach the soil."
    ),
    "saline_replacement": _(
        "If a check fails, replace the saline soil with sand and crushed stone, pass through it, "
        "grout its whole depth, or strengthen the structure."
    ),
    "saline_no_soaking": COLLAPSIBLE["collapse_no_soaking"],
}


def list_requirements(sheet: Sheet, job: Job, soils: list[Soil], *, second_type: bool) -> None:
    own = wetting_rules(job).requirements
    for present, title, clauses in (
        (any(soil.data.collapsible for soil in soils), _("Collapsible soil"), COLLAPSIBLE),
        (any(soil.data.swelling for soil in soils), _("Swelling soil"), SWELLING),
        (any(soil.data.saline for soil in soils), _("Saline soil"), SALINE),
    ):
        if present:
            list_measures(
                sheet, title, [(text, key) for key, text in clauses.items() if key in own]
            )
    if second_type:
        sheet.omit(_("The slope and the horizontal movement of the ground in a collapse bowl."))
