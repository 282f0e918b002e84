from calcsheet.cli import run

run()
