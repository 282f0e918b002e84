"""Make docs/pages.png from real pages of the example.

python tools/readme_picture.py
"""

import tempfile
from pathlib import Path

import pypdfium2
from PIL import Image

import calcsheet
from calcsheet.render.language import language

ROOT = Path(__file__).parent.parent
# The language, and words that find the page
PAGES = (
    ("ka", "Demand"),
    ("hy", "Plan (1:{scale})"),
    ("uk", "Depths 1:{scale}; stresses {stress} in 1 mm"),
)
GAP = 12


def page(code: str, words: str, folder: Path) -> Image.Image:
    calcsheet.build(ROOT / "fixtures" / "course.yaml", folder / f"{code}.pdf", lang=code)
    wanted = language(code).translate(words).partition("{")[0]
    pages = pypdfium2.PdfDocument((folder / f"{code}.pdf").read_bytes())
    found = next(p for p in pages if wanted in p.get_textpage().get_text_range())
    image: Image.Image = found.render(scale=1.1, grayscale=True).to_pil()
    return image


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        images = [page(code, words, Path(scratch)) for code, words in PAGES]
    width, height = images[0].size
    picture = Image.new("L", ((width + GAP) * len(images) + GAP, height + 2 * GAP), 200)
    for place, image in enumerate(images):
        picture.paste(image, (GAP + place * (width + GAP), GAP))
    picture.quantize(16).save(ROOT / "docs" / "pages.png", optimize=True)
