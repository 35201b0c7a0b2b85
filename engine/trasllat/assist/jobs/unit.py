"""One segment of a job. Units are immutable, so that undoing is putting one back."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from trasllat.assist.advice.alternatives import with_choice
from trasllat.assist.advice.doubts import SURE
from trasllat.assist.jobs import formatting
from trasllat.assist.jobs.placing import Placed, Placer
from trasllat.assist.jobs.rendering import DraftWord, Rendering
from trasllat.assist.jobs.throughout import DocumentChoice
from trasllat.assist.memory.entry import Entry, entry_of
from trasllat.assist.revisions import Change, followed, followed_choices, merged, word_changes
from trasllat.formats.inline import Formatted, Inline
from trasllat.formats.skeleton import Code, Paragraph
from trasllat.pipeline.document import DocumentSegment
from trasllat.text.choices import Choice
from trasllat.text.words import SourceText, Span

State = Literal["draft", "edited", "confirmed"]
Origin = Literal["", "memory", "repeat", "xliff"]
NOTHING = Formatted("")


@dataclass(frozen=True, slots=True, eq=False)
class Unit:
    """Offsets count from its start. Invariant: a rendering replaces only a draft, or merges if `pending`."""

    paragraph: Paragraph
    original: Formatted
    """As the document has it, with the white space that follows it."""
    source: Formatted
    kept: tuple[Choice, ...] = ()
    """What the document says is not to be translated."""
    choices: tuple[Choice, ...] = ()
    target: Formatted = NOTHING
    state: State = "draft"
    origin: Origin = ""
    """Where the target came from, if not from the pair."""
    machine: str | None = None
    """The translation that the user typed over."""
    raw: str | None = None
    """The draft before the user chose or typed anything in it, against which effort is measured."""
    pending: bool = False
    """The user has changed what the translation depends on, and the target is yet to follow."""
    rendering: Rendering | None = None
    prefilled: bool = False
    """The target came from the memory or a repeat by itself, and the user has not touched the unit since."""
    exported: tuple[str, ...] = ()
    """The fingerprints of the targets that have gone out as XLIFF, by which they are known on return."""
    awaited: tuple[DocumentChoice, ...] = ()
    """Choices for the whole document that were made before this unit was translated."""
    unsure: tuple[int, ...] = ()
    """The codes of the pictures and notes that may be in the wrong place of the target."""
    score: int = 0
    """If the target is a fuzzy match from the memory, its score in percent."""

    @property
    def codes(self) -> Sequence[Code]:
        return self.paragraph.codes

    @property
    def segment(self) -> DocumentSegment:
        return DocumentSegment(SourceText(self.source.text), self.paragraph, self.source.inlines, self.kept)

    @property
    def tail(self) -> str:
        return self.original.text[len(self.original.text.rstrip()) :]

    @property
    def current(self) -> Rendering | None:
        """The rendering, if it is of this source and these choices."""
        return None if self.pending else self.rendering

    @property
    def is_untouched(self) -> bool:
        return self.state == "draft" and not self.choices

    @property
    def placer(self) -> Placer:
        return Placer(self.source, self.codes, self.current)

    @property
    def placed(self) -> Placed:
        return Placed(self.target, self.unsure)

    def is_fresh(self, edition: int, reviewed: bool = False) -> bool:
        own = self.rendering
        return own is not None and not self.pending and own.edition == edition and own.is_reviewed >= reviewed

    def rendered(self, new: Rendering) -> "Unit":
        fresh = new.target.text
        if self.state == "draft":
            return replace(self, target=new.target, machine=fresh, raw=fresh, pending=False, rendering=new)
        placer = Placer(self.source, self.codes, new)
        if self.machine is None:  # it was given its text before it was ever translated
            target = placer.settled(self.target)
            return replace(self, target=target, machine=fresh, raw=fresh, pending=False, rendering=new)
        if not self.pending:
            return replace(self, rendering=new)
        base = self.rendering.target if self.rendering else Formatted(self.machine)
        text = merged(base.text, self.target.text, fresh)
        target = new.target if self.target == base else formatting.revised(self.placed, placer, text).target
        machine = merged(base.text, self.machine, fresh)
        return replace(self, target=target, machine=machine, pending=False, rendering=new)

    def with_target(self, target: Formatted, origin: Origin = "") -> "Unit":
        """An object that has been moved is where the user wants it."""
        unsure = tuple(
            code
            for start, end, code in self.target.inlines
            if code in self.unsure and (start, end, code) in target.inlines
        )
        return self.with_placed(Placed(target, unsure), origin)

    def with_placed(self, placed: Placed, origin: Origin = "") -> "Unit":
        return replace(
            self, target=placed.target, unsure=placed.unsure, state="edited", origin=origin, score=0
        )

    def with_text(self, text: str, origin: Origin = "") -> "Unit":
        """With a target that comes without formatting, and gets the source's where that is sure."""
        earlier = None if self.state == "draft" else self.target
        return self.with_placed(self.placer.on_text(text, earlier), origin)

    def with_entry(self, entry: Entry, score: int = 100) -> "Unit":
        """With the target of a unit of the memory, which matches the source by `score` percent."""
        return replace(self.with_placed(self.placer.on_entry(entry), "memory"), score=score % 100)

    def like(self, other: "Unit") -> "Unit":
        """With the target of `other`, which has the same source."""
        mine, theirs = self.source.inlines, other.source.inlines
        if [inline[:2] for inline in mine] != [inline[:2] for inline in theirs]:
            return self.with_placed(self.placer.on_entry(entry_of(other.source, other.target)), "repeat")
        codes = {old.code: new.code for old, new in zip(theirs, mine, strict=True)}
        inlines = (Inline(a, b, codes[code]) for a, b, code in other.target.inlines if code in codes)
        return self.with_target(Formatted(other.target.text, tuple(inlines)), "repeat")

    def typed(self, change: Change) -> "Unit":
        return self.retyped(formatting.Retyping(self.placed, formatting.guarded(self.target.text, change)))

    def retyped(self, retyping: formatting.Retyping) -> "Unit":
        return self.with_placed(formatting.retyped(retyping.base, self.placer, retyping.change))

    def rewritten(self, change: Change) -> "Unit":
        """With a change to its source. Choices move with their words."""
        change = formatting.guarded(self.source.text, change)
        return replace(
            self.choosing(followed_choices(self.choices, change)),
            source=formatting.typed(self.source, self.codes, change),
            kept=followed_choices(self.kept, change),
        )

    def choosing(self, choices: tuple[Choice, ...]) -> "Unit":
        state: State = "edited" if self.state == "confirmed" else self.state
        return replace(self, choices=choices, pending=True, state=state)

    def chosen(self, choice: Choice) -> "Unit":
        """The user has picked this for one word, so it also replaces what they typed over that word."""
        target = self.target
        if own := self.current:
            spans = [word.span for word in own.words if word.source and choice.overlaps(*word.source)]
            text = own.target.text
            for change in reversed(word_changes(text, target.text)):
                if not any(change.touches(*span) for span in spans):
                    text = text[: change.start] + change.text + text[change.end :]
            target = formatting.revised(self.placed, self.placer, text).target
        return self.choosing(with_choice(self.choices, choice)).with_target(target)

    def reset(self) -> "Unit":
        """The machine's draft again, without choices."""
        return replace(self, choices=(), state="draft", origin="", pending=True, unsure=(), score=0)

    def words(self) -> Iterator[DraftWord]:
        """The machine's words that are still in the target, with their spans there."""
        if own := self.current:
            changes = word_changes(own.target.text, self.target.text)
            for word in own.words:
                if span := followed(word.span, changes):
                    yield word._replace(span=span) if changes else word

    def words_from(self, source: Span) -> list[Span]:
        """Where the target translates a word of the source, or else a phrase."""
        words = [(word.source, word.span) for word in self.words() if word.source]
        inside = [(own, span) for own, span in words if source[0] <= own[0] and own[1] <= source[1]]
        return [span for own, span in inside if own == source] or [span for _, span in inside]

    def source_of(self, offset: int) -> Span | None:
        """The source of the target's word at `offset`, or of the word that was typed over there."""
        here = [word for word in self.words() if word.span[0] <= offset <= word.span[1]]
        own = self.current
        if here or not own:
            text = self.target.text
            return max(reversed(here), key=lambda w: text[w.span[0]].isalnum()).source if here else None
        shift = 0
        for change in word_changes(own.target.text, self.target.text):
            if 0 <= offset - change.start - shift <= len(change.text):
                return next((word.source for word in own.words if change.touches(*word.span)), None)
            shift += len(change.text) - (change.end - change.start)
        return None

    def suspects(self) -> Iterator[tuple[Span, str]]:
        """The target's words to look at twice, each with the engine's mark, `guessed` or `doubtful`."""
        own = self.current if self.state != "confirmed" else None
        unsure = (
            {(d.start, d.end) for d in own.doubts if not d.decided and d.certainty <= SURE} if own else ()
        )
        for word in self.words() if own else ():
            # A guessed word with a capital is a name, which is copied.
            is_guessed = word.guessed and word.source and self.source.text[word.source[0]].islower()
            if why := word.mark or ("guessed" if is_guessed else "doubtful" if word.source in unsure else ""):
                yield word.span, why

    def typing(self) -> list[Span]:
        """Where the target departs from the machine's translation."""
        changes = [] if self.machine is None else word_changes(self.target.text, self.machine)
        return [(change.start, change.end) for change in changes if change.start < change.end]
