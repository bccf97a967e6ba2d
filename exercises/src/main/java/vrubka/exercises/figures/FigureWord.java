package vrubka.exercises.figures;

import java.util.List;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;

/** The words of the figure language. The first spelling in each language is the one that messages show. */
enum FigureWord implements Text {
    BEAM("балка", "beam"),
    PIN("шарнир|опора|шарнирная опора|неподвижная опора", "pin|support"),
    ROLLER("каток|подвижная опора", "roller"),
    FIXED("заделка|защемление", "fixed|clamp|fixed end"),
    HINGE("врезной шарнир|внутренний шарнир|промежуточный шарнир", "hinge"),
    POINT("точка", "point"),
    FORCE("сила", "force"),
    MOMENT("момент", "moment"),
    LOAD("нагрузка", "load"),

    BAR("стержень|стержни|брус", "bar|bars|member|members"),
    COLUMN("стойка|колонна", "column"),
    HANGER("подвеска", "hanger"),
    SEGMENT("участок", "segment"),
    AREA("площадь|площадью", "area"),
    DIAMETER("диаметр|диаметром", "diameter"),

    SECTION("сечение", "section"),
    RECTANGLE("прямоугольник", "rectangle"),
    CIRCLE("круг", "circle"),
    RING("кольцо|труба", "ring|tube|pipe"),
    BOX("короб", "box"),
    I_SHAPE("двутавр", "i-beam"),
    TEE("тавр", "tee"),
    CHANNEL("швеллер", "channel"),
    ANGLE("уголок", "angle"),
    REBAR("арматура", "rebar"),
    TIMBER("дерево|древесина", "timber|wood"),
    STEEL("сталь", "steel"),
    CONCRETE("бетон", "concrete"),

    TRUSS("ферма", "truss"),
    NODE("узел", "node|joint"),

    PICTURE("картинка|файл", "picture|file|image"),
    LABEL("подпись|надпись", "label"),
    WIDTH("ширина", "width"),

    AT("в|на|в точке|в узле", "at"),
    FROM("от", "from"),
    TO("до", "to"),
    UP("вверх", "up"),
    DOWN("вниз", "down"),
    LEFT("влево", "left"),
    RIGHT("вправо", "right"),
    INCLINED("под углом", "at angle|inclined"),
    CLOCKWISE("по часовой|по часовой стрелке", "clockwise"),
    ANTICLOCKWISE("против часовой|против часовой стрелки", "anticlockwise|counterclockwise"),
    ON_LEFT("слева", "on the left"),
    ON_RIGHT("справа", "on the right"),
    ON_TOP("сверху", "above");

    private final String russian;
    private final String english;

    FigureWord(String russian, String english) {
        this.russian = russian;
        this.english = english;
    }

    List<String> spellings() {
        return List.of((russian + "|" + english).split("\\|"));
    }

    @Override
    public String in(Language language) {
        return (language == Language.RU ? russian : english).split("\\|", 2)[0];
    }
}
