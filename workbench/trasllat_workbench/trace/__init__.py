"""The trace panel: what each stage made of the selected sentence."""
