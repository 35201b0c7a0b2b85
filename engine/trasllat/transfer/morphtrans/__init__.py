"""MorphTrans, the language of `.trf` files (Garrido-Alenda and Forcada): compiler and runtime."""
