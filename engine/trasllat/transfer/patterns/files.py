"""Pattern files in either form: XML if the name ends in `.xml`, and text otherwise."""

from trasllat.text.diagnostics import Problems
from trasllat.transfer.patterns.syntax import PatternFile
from trasllat.transfer.patterns.text_reader import read_text_form
from trasllat.transfer.patterns.text_writer import write_text_form


def read_patterns(text: str, file: str, problems: Problems) -> PatternFile:
    if not file.lower().endswith(".xml"):
        return read_text_form(text, file, problems)
    from trasllat.transfer.patterns.xml_form import read_xml_form

    return read_xml_form(text, file, problems)


def write_patterns(patterns: PatternFile, file: str) -> str:
    if not file.lower().endswith(".xml"):
        return write_text_form(patterns)
    from trasllat.transfer.patterns.xml_form import write_xml_form

    return write_xml_form(patterns)
