"""Apart from the runtime, because a class derived from `list` cannot be compiled."""

from trasllat.transfer.morphtrans.output import Piece


class Pieces(list[Piece]):
    """`out` under Apertium's conventions. The pattern's blanks are a queue: each one sent takes the next."""

    __slots__ = ("blanks",)
    blanks: list[str]

    def next_blank(self) -> str:
        sent = sum(isinstance(piece, str) for piece in self)
        return self.blanks[sent] if sent < len(self.blanks) else " "
