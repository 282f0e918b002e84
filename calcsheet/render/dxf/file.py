"""The file around the entities: its version, units and first view, and its bytes."""

import io
from datetime import datetime

from ezdxf import units
from ezdxf.document import CREATED_BY_EZDXF, WRITTEN_BY_EZDXF
from ezdxf.document import Drawing as File
from ezdxf.lldxf.tagwriter import TagWriter
from ezdxf.tools.juliandate import juliandate

from calcsheet.figures.drawing import Box
from calcsheet.render.dxf.styles import add_styles
from calcsheet.version import __version__

VERSION = "AC1021"  # AutoCAD 2007, the first in Unicode
EPOCH = juliandate(datetime(2000, 1, 1))
NO_GUID = "{00000000-0000-0000-0000-000000000000}"


def new_file() -> File:
    file = File.new(VERSION)
    file.units = units.MM
    file.header["$MEASUREMENT"] = 1
    file.header["$LWDISPLAY"] = 1
    add_styles(file)
    return file


def show(file: File, box: Box) -> None:
    """Make it open on this area."""
    space = file.modelspace()
    space.dxf.extmin, space.dxf.extmax = (box.left, box.bottom, 0), (box.right, box.top, 0)
    file.header["$EXTMIN"], file.header["$EXTMAX"] = space.dxf.extmin, space.dxf.extmax
    height = 1.1 * max(box.top - box.bottom, (box.right - box.left) / 1.5)
    file.set_modelspace_vport(height, ((box.left + box.right) / 2, (box.bottom + box.top) / 2))


def as_bytes(file: File) -> bytes:
    """``File.write`` in its steps, without the clock, GUIDs and the order of a set."""
    file.commit_pending_changes()
    file.update_all()
    for name in ("$TDCREATE", "$TDUCREATE", "$TDUPDATE", "$TDUUPDATE"):
        file.header[name] = EPOCH
    for name in ("$FINGERPRINTGUID", "$VERSIONGUID"):
        file.header[name] = NO_GUID
    for name in (CREATED_BY_EZDXF, WRITTEN_BY_EZDXF):
        file.ezdxf_metadata()[name] = f"calcsheet {__version__}"
    file.classes.classes = dict(sorted(file.classes.classes.items()))
    text = io.StringIO()
    file.export_sections(TagWriter(text, dxfversion=VERSION))
    return file.encode(text.getvalue())
