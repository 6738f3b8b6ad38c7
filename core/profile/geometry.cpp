#include "core/profile/geometry.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/rdf/namespaces.h"

#include <QRegularExpression>

namespace steward {
namespace {

constexpr int deepestCollection = 20;

/// Checks Well-Known Text (OGC 06-103) with GeoSPARQL's optional reference system before it.
class WktChecker
{
public:
    explicit WktChecker(const QString &text)
        : m_rest(QStringView(text).trimmed())
    {
        // In any other reference system, the numbers need not be degrees.
        if (m_rest.startsWith(u'<') || m_rest.startsWith(u"SRID=", Qt::CaseInsensitive)) {
            const qsizetype end = m_rest.indexOf(m_rest.startsWith(u'<') ? u'>' : u';');
            m_isInDegrees = m_rest.left(end).endsWith(u"CRS84");
            m_rest = m_rest.mid(end + 1);
        }
        geometry(0);
        if (!m_rest.trimmed().isEmpty())
            failHere();
    }

    QString problem;
    std::optional<BoundingBox> bounds;

private:
    using Point = QList<double>;

    void fail(const QString &text)
    {
        if (problem.isEmpty())
            problem = text;
        m_rest = {};
    }

    void failHere()
    {
        const QString found = shortened(m_rest.trimmed().left(30).toString(), 20);
        fail(found.isEmpty() ? Tr::tr("The shape ends too early. Check its brackets.")
                             : Tr::tr("The shape cannot be read from '%1' on. Write each point as "
                                      "longitude and latitude, with commas between points.")
                                   .arg(found));
    }

    bool accept(QStringView word)
    {
        while (!m_rest.isEmpty() && m_rest.front().isSpace())
            m_rest = m_rest.mid(1);
        if (!m_rest.startsWith(word, Qt::CaseInsensitive))
            return false;
        m_rest = m_rest.mid(word.size());
        return true;
    }

    template <typename Item>
    void listOf(Item item)
    {
        if (accept(u"EMPTY"))
            return;
        if (!accept(u"("))
            failHere();
        do {
            item();
        } while (accept(u","));
        if (!accept(u")"))
            failHere();
    }

    Point point()
    {
        Point numbers;
        for (bool isNumber = accept({}); isNumber && numbers.size() < 4; accept({})) {
            qsizetype length = 0;
            while (length < m_rest.size()
                   && QStringView(u"0123456789+-.eE").contains(m_rest[length]))
                ++length;
            const double number = m_rest.first(length).toDouble(&isNumber);
            if (isNumber) {
                numbers.append(number);
                m_rest = m_rest.mid(length);
            }
        }
        if (numbers.size() < 2)
            failHere();
        else
            include(numbers[0], numbers[1]);
        return numbers;
    }

    void include(double longitude, double latitude)
    {
        if (!m_isInDegrees)
            return;
        if (std::abs(longitude) > 180 || std::abs(latitude) > 90) {
            fail(Tr::tr("The point %1 %2 is not on the globe. Write longitude (-180 to 180) first, "
                        "then latitude (-90 to 90).")
                     .arg(longitude)
                     .arg(latitude));
        }
        const BoundingBox box =
            bounds.value_or(BoundingBox{longitude, latitude, longitude, latitude});
        bounds = {std::min(box.west, longitude), std::min(box.south, latitude),
                  std::max(box.east, longitude), std::max(box.north, latitude)};
    }

    QList<Point> points()
    {
        QList<Point> all;
        listOf([&] { all.append(point()); });
        return all;
    }

    void singlePoint()
    {
        if (points().size() > 1)
            fail(Tr::tr("A point has one longitude and one latitude, with a space between them."));
    }

    void line()
    {
        if (points().size() == 1)
            fail(Tr::tr("A line needs at least two points."));
    }

    void polygon()
    {
        listOf([this] {
            const QList<Point> ring = points();
            if (ring.size() < 4 || ring.first() != ring.last())
                fail(Tr::tr(
                    "An area needs at least four points, and the last must repeat the first."));
        });
    }

    bool acceptKind(QStringView kind)
    {
        if (!accept(kind))
            return false;
        accept(u"Z");
        accept(u"M");
        return true;
    }

    void geometry(int depth)
    {
        if (acceptKind(u"POINT"))
            singlePoint();
        else if (acceptKind(u"LINESTRING"))
            line();
        else if (acceptKind(u"POLYGON"))
            polygon();
        else if (acceptKind(u"MULTIPOINT"))
            listOf([this] { m_rest.trimmed().startsWith(u'(') ? singlePoint() : void(point()); });
        else if (acceptKind(u"MULTILINESTRING"))
            listOf([this] { line(); });
        else if (acceptKind(u"MULTIPOLYGON"))
            listOf([this] { polygon(); });
        else if (depth < deepestCollection && acceptKind(u"GEOMETRYCOLLECTION"))
            listOf([&] { geometry(depth + 1); });
        else
            fail(Tr::tr("This is not a shape. Give a box as west, south, east, north, or write "
                        "POINT(5.1 52.1) or POLYGON((…))."));
    }

    QStringView m_rest;
    bool m_isInDegrees = true;
};

} // namespace

QString wktProblem(const QString &text)
{
    return WktChecker(text).problem;
}

bool isMeantAsWkt(Term value)
{
    static const QRegularExpression otherFormat(R"(\A\s*(?:\{|<(?!https?:|urn:)))");
    return value.datatype().utf8().ends_with("#wktLiteral")
           || (value.datatype() == xsd::string && !value.text().contains(otherFormat));
}

Reading readGeometry(const QString &text, Term datatype)
{
    static const QString number = R"((-?\d+(?:\.\d+)?))";
    static const QRegularExpression box(
        QStringLiteral(R"(\A%1[,; ]+%1[,; ]+%1[,; ]+%1\z)").arg(number));
    QString wkt = text;
    if (const QRegularExpressionMatch edges = box.match(text); edges.hasMatch()) {
        if (edges.captured(2).toDouble() > edges.captured(4).toDouble()
            || edges.captured(1).toDouble() > edges.captured(3).toDouble())
            return {};
        wkt = QStringLiteral("POLYGON((%1 %2, %3 %2, %3 %4, %1 %4, %1 %2))")
                  .arg(edges.captured(1), edges.captured(2), edges.captured(3), edges.captured(4));
    }
    return wktProblem(wkt).isEmpty() ? Reading::of(Term::literal(wkt, datatype)) : Reading();
}

std::optional<BoundingBox> boundsOf(const QString &wkt)
{
    const WktChecker checker(wkt);
    return checker.problem.isEmpty() ? checker.bounds : std::nullopt;
}

} // namespace steward
