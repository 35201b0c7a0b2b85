"""A word graph as the one row of words that Apertium's taggers expect."""

from collections.abc import Sequence

from trasllat.analysis.lattice import Edge, edges_of, span_of
from trasllat.text.blanks import PLAIN, rehome
from trasllat.text.choices import Choice
from trasllat.text.words import Token, WordGraph


def longest_path(graph: WordGraph, choices: Sequence[Choice]) -> WordGraph:
    """From left to right, the longest word that the choices allow. A pinned word has its one reading."""
    if not graph.multiwords and not any(choice.reading for choice in choices):
        return graph
    whole = WordGraph(graph.tokens, [arc for arc in graph.multiwords if not arc.gap], graph.trailing)
    longest: dict[int, Edge] = {}
    for edge in edges_of(whole, choices, lambda reading: False):
        if edge[0] not in longest or edge[1] > longest[edge[0]][1]:
            longest[edge[0]] = edge
    tokens: list[Token] = []
    orphans: list[tuple[int, str]] = []
    node = 0
    while node < len(graph.tokens):
        _, node, analysis, first, last, _ = longest[node]
        swallowed = graph.tokens[first + 1 : last + 1]
        orphans += [(len(tokens), token.blank) for token in swallowed if token.blank not in PLAIN]
        tokens.append(Token(graph.tokens[first].blank, *span_of(graph, first, last), analysis))
    return WordGraph(tokens, [], rehome(tokens, orphans, graph.trailing))
