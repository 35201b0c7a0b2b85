from trasllat_workbench.application import main

main()
