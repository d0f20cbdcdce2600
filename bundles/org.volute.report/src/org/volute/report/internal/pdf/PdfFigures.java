package org.volute.report.internal.pdf;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.util.Matrix;
import org.volute.presentation.charts.Chart;
import org.volute.presentation.drawing.ChartPage;
import org.volute.presentation.drawing.PixelBox;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Orientation;

/** Sets charts and photos in the middle of the page, with room under them for a caption. */
record PdfFigures(PageLayout layout) {
  /** A figure may shrink to this fraction of its size, to stay on a page. */
  private static final double LEAST_SCALE = 0.85;

  /** A chart takes this fraction of the width, at which its labels are about 7 points. */
  private static final double CHART_SHARE = 0.92;

  /** In pixels. A chart ends in blank space, which its caption may take. */
  private static final double CHART_FOOT = 12;

  /** A photo takes at most this fraction of a page's height. */
  private static final double TALLEST_PHOTO = 0.6;

  /** In points. A caption and notes that are taller may go on to the next page. */
  private static final double TALLEST_CAPTION = 90;

  Placed chart(Chart chart, Placed caption) {
    double pixels = ChartPage.draw(chart, new ChartSurface(Optional.empty(), layout.fonts));
    double width = CHART_SHARE * layout.width();
    return place(
        width,
        width * (pixels - CHART_FOOT) / ChartPage.WIDTH,
        caption,
        box -> {
          double scale = box.width() / ChartPage.WIDTH;
          Matrix place = PdfCanvas.placement(scale, scale, box.left(), box.top());
          ChartSurface surface = new ChartSurface(Optional.of(layout.canvas()), layout.fonts);
          layout.canvas().within(place, () -> ChartPage.draw(chart, surface));
        });
  }

  /** A small photo is not enlarged beyond one point for each pixel. */
  Placed photo(Block.Photo photo, Placed caption) throws IOException {
    PDImageXObject image =
        PDImageXObject.createFromByteArray(layout.document, photo.bytes(), "photo");
    Orientation orientation = Orientation.of(photo.bytes());
    double width = orientation.isSideways() ? image.getHeight() : image.getWidth();
    double height = orientation.isSideways() ? image.getWidth() : image.getHeight();
    double scale =
        Math.min(1, Math.min(layout.width() / width, TALLEST_PHOTO * layout.height() / height));
    return place(
        scale * width,
        scale * height,
        caption,
        box -> layout.canvas().within(turning(orientation, box), () -> drawCentered(image)));
  }

  private void drawCentered(PDImageXObject image) {
    layout.canvas().image(image, new PixelBox(-0.5, -0.5, 1, 1));
  }

  /** Maps the unit square around the origin to the box, and turns it upright. */
  private static Matrix turning(Orientation orientation, PixelBox box) {
    Matrix matrix =
        PdfCanvas.placement(
            box.width(), box.height(), box.left() + box.width() / 2, box.top() + box.height() / 2);
    matrix.rotate(Math.toRadians(orientation.clockwiseDegrees()));
    matrix.scale(orientation.mirrored() ? -1 : 1, 1);
    return matrix;
  }

  private Placed place(double width, double height, Placed caption, Consumer<PixelBox> drawing) {
    double below = Math.min(TALLEST_CAPTION, caption.gap() + caption.leadHeight()) + 1;
    // The tallest figure still leaves room for a heading above it.
    double least = Math.min(LEAST_SCALE * height, 0.85 * layout.height() - below);
    return new Placed(
        1.5 * PageLayout.GAP,
        least + below,
        () -> {
          layout.ensureRoom(least + below);
          double scale = Math.min(1, (layout.room() - below) / height);
          double left = PageLayout.MARGIN + (layout.width() - scale * width) / 2;
          drawing.accept(new PixelBox(left, layout.y, scale * width, scale * height));
          layout.y += scale * height + caption.gap();
          caption.drawing().run();
        });
  }
}
