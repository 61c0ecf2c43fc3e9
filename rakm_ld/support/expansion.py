"""How far a packed file may grow."""

MOST_EXPANSION = 200  # packed N-Triples reach about 40
FREE_EXPANSION = 16 << 20  # bytes that any file may unpack to


def room_for(packed: int) -> int:
    return max(FREE_EXPANSION, MOST_EXPANSION * packed)
