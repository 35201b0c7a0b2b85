"""Builds the source files that are its arguments into one library, in `built`. compile_engine.py runs it."""

import os
import sys
from concurrent.futures import ThreadPoolExecutor

from mypyc.build import mypycify
from setuptools import setup
from setuptools.command.build_ext import build_ext


class InParallel(build_ext):
    """setuptools compiles the files of one library one after another."""

    def build_extensions(self) -> None:
        compile_all = self.compiler.compile
        with ThreadPoolExecutor(os.cpu_count()) as pool:

            def compile_each(sources: list[str], *how: object, **named: object) -> list[str]:
                made = pool.map(lambda source: compile_all([source], *how, **named), sources)
                return [file for files in made for file in files]

            self.compiler.compile = compile_each
            super().build_extensions()


libraries = mypycify(
    ["--ignore-missing-imports", "--follow-imports=silent", *sys.argv[1:]],
    opt_level="2",
    debug_level="0",
    multi_file=True,
    group_name="trasllat",
)
for library in libraries:  # a later compiler's new warnings are no reason to give up
    library.extra_compile_args = [
        flag for flag in library.extra_compile_args if flag not in ("-Werror", "/WX")
    ]
setup(
    name="engine",
    packages=[],
    ext_modules=libraries,
    cmdclass={"build_ext": InParallel},
    script_args=["--quiet", "build_ext", "--build-lib", "built"],
)
