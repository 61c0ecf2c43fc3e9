"""What can be measured of a page's look."""

# WCAG 2.2, 1.4.3: each text against the nearest background behind it.
_FAINT_TEXTS = """() => {
  const canvas = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  const luminance = (colours) => {
    for (const colour of colours) { canvas.fillStyle = colour; canvas.fillRect(0, 0, 1, 1); }
    const [r, g, b] = [...canvas.getImageData(0, 0, 1, 1).data].map((value) => value / 255)
      .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  const behind = (own) =>
    own ? [...behind(own.parentElement), getComputedStyle(own).backgroundColor] : ["white"];
  const seen = new Set();
  return [...document.body.querySelectorAll("*:not(:disabled)")]
    .filter((own) => [...own.childNodes].some((node) => node.nodeType === 3 && node.data.trim()))
    .filter((own) => own.checkVisibility())
    .filter((own) => {
      const colours = [...behind(own), getComputedStyle(own).color];
      if (seen.has(`${colours}`)) return false;
      seen.add(`${colours}`);
      const [text, ground] = [luminance(colours), luminance(colours.slice(0, -1))];
      return Math.max(text / ground, ground / text) < 4.5;
    })
    .map((own) => `faint: ${own.textContent.slice(0, 40)}`);
}"""
_PHONE = 340  # pixels


def faults_of_look(page):
    """Text that is too faint in the light or the dark, and overflow on a phone."""
    faults, size = [], page.viewport_size
    for scheme in ("dark", "light"):
        page.emulate_media(color_scheme=scheme)
        faults += page.evaluate(_FAINT_TEXTS)
    page.set_viewport_size({"width": _PHONE, "height": 700})
    if (width := page.evaluate("document.documentElement.scrollWidth")) > _PHONE:
        faults.append(f"{width} pixels wide")
    page.set_viewport_size(size)
    return faults
