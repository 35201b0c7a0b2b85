from typing import Annotated

from trasllat.cli import streams
from trasllat.cli.parameters import Option
from trasllat.pipeline.manifest import find_manifest
from trasllat.pipeline.pair import open_pair
from trasllat.text.diagnostics import Location, did_you_mean, error


def test(
    pair: streams.PairName,
    group: Annotated[str, Option(metavar="TEXT", help="Run only the groups with this in their name.")] = "",
) -> None:
    """Run a pair's testbed. It fails if any sentence is not translated as expected."""
    from trasllat.assist.trials.testbed import run_cases, testbed_of

    opened = open_pair(find_manifest(pair))
    manifest = Location(str(opened.modules.manifest.path))
    testbed = testbed_of(opened)
    cases = [case for case in testbed.cases if group.lower() in case.group.name.lower()]
    if not testbed.cases:
        raise error(manifest, "this pair has no tests; name a file of them under 'testbed'")
    if not cases:
        hint = did_you_mean(group, (other.name for other in testbed.groups))
        raise error(manifest, f"no group of tests has '{group}' in its name{hint}")
    failures = [outcome for outcome in run_cases(opened, cases) if not outcome.passed]
    report = [
        f"{failure.case.location}: failed: {failure.case.group.name}\n"
        f"  source      {failure.case.source}\n"
        f"  translation {failure.translation}\n"
        f"  difference  {failure.difference}\n"
        for failure in failures
    ]
    streams.write_output([*report, f"{opened.name}: {len(cases) - len(failures)} of {len(cases)} passed\n"])
    streams.report(problem for failure in failures for problem in failure.problems)
    if failures:
        raise SystemExit(1)
