"""Puts a direction's guesser together from its file and its lexicon."""

from trasllat.analysis.guesser import Guesser, Words
from trasllat.analysis.guesser_file import GuesserRules
from trasllat.generation.generator import Generator
from trasllat.pipeline.lexicon import Lexicon, load_lexicon
from trasllat.pipeline.sources import SourceFile
from trasllat.transfer.bilingual import Bilingual, Preferences


def load_guesser(
    file: SourceFile, rules: GuesserRules, lexicon: Lexicon, preferences: Preferences
) -> Guesser:
    def words(of: Lexicon) -> Words:
        generator = Generator(of.generator, of.features, frozenset(), preferences.variety)
        return Words(of.analyser, of.bilingual, of.generator, generator.surfaces)

    suffixes = load_lexicon(
        lexicon.files._replace(tables=[file]), [suffix.row for suffix in rules.suffixes.values()]
    )
    equivalents = Bilingual(lexicon.bilingual, frozenset(), preferences).equivalents
    return Guesser(rules, words(suffixes), words(lexicon), equivalents.__getitem__)
