from trasllat.cli import main

main()
