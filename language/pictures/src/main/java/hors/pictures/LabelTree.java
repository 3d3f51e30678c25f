package hors.pictures;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.abego.treelayout.NodeExtentProvider;
import org.abego.treelayout.TreeLayout;
import org.abego.treelayout.util.DefaultConfiguration;
import org.abego.treelayout.util.DefaultTreeForTreeLayout;
import org.jspecify.annotations.Nullable;

/**
 * A tree of labels, which abego's TreeLayout sets out with parents centred over their children.
 *
 * @param <T> what its nodes stand for
 */
public final class LabelTree<T> {
  /** A picture shows no more children of one node than this. */
  public static final int WIDEST = 100;

  private static final int LEVEL_GAP = 22;
  private static final int TAG_GAP = 4;

  private final Label label;
  private final @Nullable T subject;
  private final List<LabelTree<T>> children = new ArrayList<>();
  private @Nullable Label tag;
  private @Nullable Label note;
  private boolean highlighted;

  /** Positive for a blank, which takes room and is not drawn. */
  private int spacerWidth;

  public LabelTree(Label label, @Nullable T subject) {
    this.label = label;
    this.subject = subject;
  }

  /** Sets a second box for the same subject to the right of the node. */
  public void tag(Label label) {
    tag = label;
  }

  /** The same to the left. */
  public void note(Label label) {
    note = label;
  }

  /** Highlights the edge to this node. */
  public void highlight() {
    highlighted = true;
  }

  /** Both sides have as much room, so that the node stays in the middle. */
  private int width() {
    return spacerWidth > 0
        ? spacerWidth
        : label.width() + 2 * Math.max(roomFor(tag), roomFor(note));
  }

  private static int roomFor(@Nullable Label side) {
    return side == null ? 0 : TAG_GAP + side.width();
  }

  /**
   * Moves this node straight above its highlighted child, if it has just one, by a blank sibling.
   */
  public void alignWithHighlighted(int siblingGap) {
    List<LabelTree<T>> lit = children.stream().filter(child -> child.highlighted).toList();
    int index = lit.size() == 1 ? children.indexOf(lit.get(0)) : -1;
    if (index >= 0) {
      int excess = 0;
      for (int i = 0; i < children.size(); i++) {
        excess += Integer.signum(index - i) * (children.get(i).width() + siblingGap);
      }
      if (Math.abs(excess) > siblingGap) {
        LabelTree<T> spacer = new LabelTree<>(label, null);
        spacer.spacerWidth = Math.abs(excess) - siblingGap;
        children.add(excess > 0 ? children.size() : 0, spacer);
      }
    }
  }

  /** Adds a last child, and returns it. */
  public LabelTree<T> add(LabelTree<T> child) {
    children.add(child);
    return child;
  }

  /** Needs a deep stack for a deep tree. */
  public Layout<T> layOut(int siblingGap) {
    var tree = new DefaultTreeForTreeLayout<>(this);
    addChildrenTo(tree);
    var extents =
        new NodeExtentProvider<LabelTree<T>>() {
          @Override
          public double getWidth(LabelTree<T> branch) {
            return branch.width();
          }

          @Override
          public double getHeight(LabelTree<T> branch) {
            return branch.label.height();
          }
        };
    var gaps = new DefaultConfiguration<LabelTree<T>>(LEVEL_GAP, siblingGap);
    return new Layout<>(this, new TreeLayout<>(tree, extents, gaps));
  }

  private void addChildrenTo(DefaultTreeForTreeLayout<LabelTree<T>> tree) {
    for (LabelTree<T> child : children) {
      tree.addChild(this, child);
      child.addChildrenTo(tree);
    }
  }

  /**
   * A tree whose size is known, and that has yet to be given a place.
   *
   * @param <T> what its nodes stand for
   */
  public static final class Layout<T> {
    private final LabelTree<T> root;
    private final TreeLayout<LabelTree<T>> layout;

    private Layout(LabelTree<T> root, TreeLayout<LabelTree<T>> layout) {
      this.root = root;
      this.layout = layout;
    }

    public int width() {
      return (int) Math.ceil(layout.getBounds().getWidth());
    }

    public int height() {
      return (int) Math.ceil(layout.getBounds().getHeight());
    }

    /** Draws the tree, and returns the box of each node. */
    public Map<LabelTree<T>, Box> drawOn(Canvas<T> canvas, Point corner) {
      Map<LabelTree<T>, Box> boxes = new HashMap<>();
      draw(root, canvas, corner, boxes);
      return boxes;
    }

    private Box draw(
        LabelTree<T> branch, Canvas<T> canvas, Point corner, Map<LabelTree<T>, Box> boxes) {
      Rectangle2D bounds = layout.getNodeBounds().get(branch);
      int centre = (int) Math.round(Objects.requireNonNull(bounds).getCenterX());
      Point place = corner.plus(centre - branch.label.width() / 2, (int) bounds.getY());
      Box box = canvas.add(branch.label, place, branch.subject);
      boxes.put(branch, box);
      if (branch.tag != null) {
        canvas.add(branch.tag, place.plus(box.width() + TAG_GAP, 0), branch.subject);
      }
      if (branch.note != null) {
        canvas.add(
            branch.note,
            place.plus(-roomFor(branch.note), (box.height() - branch.note.height()) / 2),
            branch.subject);
      }
      for (LabelTree<T> child : branch.children) {
        if (child.spacerWidth > 0) {
          continue;
        }
        Box below = draw(child, canvas, corner, boxes);
        List<Point> route = List.of(box.bottom(), below.top());
        ColourRole tone = child.highlighted ? ColourRole.FAULT : ColourRole.PLAIN;
        canvas.add(new Line(box, below, Line.Kind.EDGE, tone, route, false));
      }
      return box;
    }
  }
}
