"""What a color display shows: panels of flat color on the page, and lines of text on either.

No panel overlaps another, nor any text another. So a display can turn one frame into the next by wiping what has
gone and painting what is new.
"""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .font import Font

    Panel = tuple[int, int, int, int, int]  # x, y, width, height, color
    Text = tuple[int, int, int, Font, str, int, int, Panel]  # x, y, width, font, text, ink, paper, what it lies on

# Dark on light, for daylight. Each has five bits of red, six of green and five of blue.
WHITE, BLACK, GRAY = 0xFFFF, 0x0000, 0x4A8B
NAVY, BLUE, PALE = 0x114A, 0x0298, 0xE75E
GREEN, AMBER, RED = 0x0386, 0xFE00, 0xC882
VERDICT_COLORS = {"OK": (WHITE, GREEN), "CHECK": (BLACK, AMBER), "OVER": (WHITE, RED)}  # ink and paper


def shades(ink: int, paper: int) -> list[int]:
    """The color for each of a font's four levels."""
    return [
        sum([((ink & mask) * level + (paper & mask) * (3 - level)) // 3 & mask for mask in (0xF800, 0x07E0, 0x001F)])
        for level in range(4)
    ]


class Frame:
    def __init__(self, width: int, height: int) -> None:
        self.width, self.height = width, height
        self.page: Panel = (0, 0, width, height, WHITE)
        self.panels: list[Panel] = []
        self.texts: list[Text] = []

    def panel(self, x: int, y: int, width: int, height: int, color: int) -> "Panel":
        self.panels.append((x, y, width, height, color))
        return self.panels[-1]

    def bar(self, y: int, height: int, color: int) -> "Panel":
        return self.panel(0, y, self.width, height, color)

    def text(
        self, x: int, y: int, font: "Font", text: str, ink: int, on: "Panel | None" = None, paper: int | None = None
    ) -> int:
        """Returns where it ends. One that does not fit is an error, because a clipped number would read low."""
        on, width = on or self.page, font.width(text)
        if x < 0 or x + width > self.width or y + font.height > self.height:
            raise ValueError("no room on the screen for: " + text)
        if width:
            self.texts.append((x, y, width, font, text, ink, on[4] if paper is None else paper, on))
        return x + width
