"""Writing outputs so that a failure leaves the earlier files as they were."""

import os
import shutil
import uuid
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from calcsheet.messages import _
from calcsheet.project.faults import Place, refuse


def write_all(contents: Mapping[Path, bytes]) -> None:
    """Each is written beside its target, and none is moved into place until all are whole."""
    drafts: dict[Path, Path] = {}
    path = Path()
    try:
        for path, content in contents.items():
            target = path.resolve()
            if target.exists() and not target.is_file():
                raise IsADirectoryError(path)
            target.parent.mkdir(parents=True, exist_ok=True)
            drafts[target] = target.with_name(f".{uuid.uuid4().hex}.part")
            with drafts[target].open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                shutil.copymode(target, drafts[target])
        for path, draft in drafts.items():
            draft.replace(path)
    except (OSError, ValueError):
        raise refuse(
            Place(),
            _("The file “{name}” cannot be written.", name=str(path)),
            _(
                "Close it if it is open in another program, and check the folder and the free "
                "space."
            ),
        ) from None
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()
