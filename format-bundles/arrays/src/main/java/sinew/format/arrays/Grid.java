package sinew.format.arrays;

import java.io.IOException;
import java.util.Arrays;
import sinew.api.BadInputException;
import sinew.format.common.Limits;

/** Two axes of an array as rows and columns, read a slab of rows at a time. */
final class Grid {
    private static final int NO_AXIS = -1;
    private static final int USUAL_SLAB = 1 << 18;

    /** A vector may be one of many channels, each with a slab. */
    private static final int SHARING_VECTORS = 16;

    private static final int LARGEST_SLAB = 1 << 23;

    final Variable variable;
    final int rows;
    final int columns;
    private final Values values;
    private final int rowAxis;
    private final int columnAxis;
    private final int[] corner;
    private double[] slab = new double[0];
    private int firstRow;
    private int slabRows;
    private int rowStride;
    private int columnStride;

    /** The corner says where the grid lies along any other axes. */
    Grid(Variable variable, int rowAxis, int columnAxis, int[] corner) {
        this.variable = variable;
        this.rowAxis = rowAxis;
        this.columnAxis = columnAxis;
        this.corner = corner.clone();
        values = variable.numbers().orElseThrow();
        rows = variable.shape()[rowAxis];
        columns = columnAxis == NO_AXIS ? 1 : Limits.check(variable.shape()[columnAxis], Limits.COLUMNS, "columns");
    }

    /** Time runs along the longer axis, unless the other is known to have that many columns. */
    static Grid of(Variable variable, int knownColumns) {
        int[] shape = variable.shape();
        if (!variable.isTable() || shape.length == 0) {
            throw new BadInputException(variable.description() + " is not a table of samples by channels");
        }
        int[] axes = shape.length == 2 ? variable.axes() : variable.longAxes();
        if (axes.length < 2) return new Grid(variable, axes.length == 0 ? 0 : axes[0], NO_AXIS, new int[shape.length]);
        boolean upright = shape[axes[0]] >= shape[axes[1]] || shape[axes[1]] == knownColumns;
        return new Grid(variable, axes[upright ? 0 : 1], axes[upright ? 1 : 0], new int[shape.length]);
    }

    /** Whether its users know it as channels by samples. */
    boolean isTransposed() {
        return columns > 1 && (rowAxis > columnAxis) != variable.reversed();
    }

    double at(int row, int column) throws IOException {
        int start = startOf(row);
        return slab[start + column * columnStride];
    }

    /** Copies neighbouring columns of a row. */
    void copy(int row, int firstColumn, double[] out, int at, int count) throws IOException {
        int start = startOf(row) + firstColumn * columnStride;
        if (columnStride == 1) System.arraycopy(slab, start, out, at, count);
        else for (int c = 0; c < count; c++) out[at + c] = slab[start + c * columnStride];
    }

    private int startOf(int row) throws IOException {
        if (row < firstRow || row - firstRow >= slabRows) load(row);
        return (row - firstRow) * rowStride;
    }

    private void load(int row) throws IOException {
        long grain = values.grain(rowAxis);
        long wanted = Math.min(
                Math.max(1, USUAL_SLAB / Math.max(columns, SHARING_VECTORS) / grain) * grain, LARGEST_SLAB / columns);
        int[] size = new int[corner.length];
        Arrays.fill(size, 1);
        size[rowAxis] = (int) Math.min(wanted, rows - row);
        if (columnAxis != NO_AXIS) size[columnAxis] = columns;
        corner[rowAxis] = row;
        slab = values.read(corner, size);
        firstRow = row;
        slabRows = size[rowAxis];
        rowStride = rowAxis < columnAxis ? columns : 1;
        columnStride = rowAxis < columnAxis ? 1 : slabRows;
    }
}
