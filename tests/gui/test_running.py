from absolut.gui.kit.player import INSTANT


def counts(user):
    return [len(experiment.search) for experiment in user.experiments]


def test_space_runs_four_methods_to_the_minimum(user):
    user.window.transport.tempo.setValue(INSTANT)
    user.press("Space")
    user.settle()
    assert len({experiment.settings.method for experiment in user.experiments}) == 4
    for index in range(4):
        (status,) = user.canvas(index).placed["panel"].plot.named("status")
        assert status.text == "accuracy reached · solved"
