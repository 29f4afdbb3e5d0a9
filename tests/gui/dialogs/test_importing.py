from pytest import approx

import cam16_explorer as cam


def test_a_white_from_the_command_line_outlasts_a_question(launch, tmp_path):
    (tmp_path / "lab.csv").write_text("Illuminant: D50\nX,Y,Z\n1.4,1.5,1.6\n")
    explorer = launch(tmp_path / "lab.csv", "--white", "A")
    explorer.type("import.scale", "100")
    assert (len(explorer.scene.samples), explorer.scene.conditions.white) == (1, "A")


def test_an_ambiguous_table_asks_and_a_reading_can_be_corrected(explorer):
    explorer.paste("50.5\t10\t20\n60.5\t0\t5\n")
    assert not explorer.scene.samples
    explorer.choose("import.space", "XYZ")
    explorer.click("import.read")
    assert explorer.scene.samples.XYZ[0].tolist() == [50.5, 10, 20]
    explorer.click("samples.correct")
    explorer.choose("import.space", "CIELAB")
    explorer.type("import.white", "D50")
    assert explorer.scene.conditions.white == "D50"
    assert explorer.scene.samples.XYZ[0] == approx(
        cam.parse_color("Lab 50.5 10 20", explorer.scene.conditions)
    )


def test_a_question_about_a_file_puts_the_keyboard_on_its_answer(explorer):
    explorer.paste("X,Y,Z\n1.4,1.5,1.6\n")
    assert explorer["import.scale"].window().focusWidget() is explorer["import.scale"]
