"""The icon in each system's format, drawn from the window's own SVG."""

from io import BytesIO
from pathlib import Path

from PIL import Image
from PySide6.QtCore import QBuffer, Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

SIZES = (16, 24, 32, 48, 64, 128, 256)


def write_icons(svg: Path, folder: Path) -> None:
    """`trasllat.ico`, `trasllat.icns`, and a freedesktop theme's folders under `hicolor`."""
    images = {size: _drawn(svg, size) for size in (*SIZES, 512, 1024)}
    for size in SIZES:
        images[size].save(_made(folder / f"hicolor/{size}x{size}/apps") / "trasllat.png")
    (_made(folder / "hicolor/scalable/apps") / "trasllat.svg").write_bytes(svg.read_bytes())
    drawn = list(images.values())
    images[256].save(folder / "trasllat.ico", sizes=[(size, size) for size in SIZES], append_images=drawn)
    images[1024].save(folder / "trasllat.icns", append_images=drawn)


def _drawn(svg: Path, size: int) -> Image.Image:
    """Each size from the outlines, since a small one scaled down from a large one is blurred."""
    image = QImage(size, size, QImage.Format.Format_ARGB32)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        QSvgRenderer(svg.read_bytes()).render(painter)
    png = QBuffer()
    image.save(png, "PNG")
    return Image.open(BytesIO(png.data().data())).convert("RGBA")


def _made(folder: Path) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    return folder
