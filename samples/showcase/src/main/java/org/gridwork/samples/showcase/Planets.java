package org.gridwork.samples.showcase;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.Slice;
import org.gridwork.core.sort.RowSorter;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A row source over an XML document. */
@Named
@RequestScoped
public class Planets {
    /** One element of the document. */
    public record Planet(String name, String kind, int diameter, double year) {}

    public RowSource<Planet> getSource() throws IOException, SAXException, ParserConfigurationException {
        NodeList elements = read();
        return query -> {
            List<Planet> all = IntStream.range(0, elements.getLength())
                    .mapToObj(i -> planet((Element) elements.item(i)))
                    .toList();
            List<Planet> window = RowSorter.sorted(all, query.sort(), query.locale()).stream()
                    .skip(query.offset())
                    .limit(query.limit())
                    .toList();
            return Slice.counted(window, elements.getLength());
        };
    }

    private static Planet planet(Element element) {
        return new Planet(
                element.getTextContent(),
                element.getAttribute("kind"),
                Integer.parseInt(element.getAttribute("km")),
                Double.parseDouble(element.getAttribute("days")));
    }

    private static NodeList read() throws IOException, SAXException, ParserConfigurationException {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        try (InputStream in = Planets.class.getResourceAsStream("/planets.xml")) {
            return factory.newDocumentBuilder().parse(in).getElementsByTagName("planet");
        }
    }
}
