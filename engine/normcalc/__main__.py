from normcalc.cli.main import main

main(prog_name="normcalc")
