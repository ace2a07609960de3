//! A small image type whose size is known at compile time.
const std = @import("std");

const gamma: f32 = 2.2;

pub const Channel = enum(u2) { red, green, blue };
pub const DrawError = error{OutOfBounds};

pub const Pixel = packed struct {
    r: u8 = 0x00,
    g: u8 = 0x00,
    b: u8 = 0x00,

    /// Returns one channel as linear light, from 0 to 1.
    pub fn linear(self: Pixel, channel: Channel) f32 {
        const raw: f32 = @floatFromInt(switch (channel) {
            .red => self.r,
            .green => self.g,
            .blue => self.b,
        });
        return std.math.pow(f32, raw / 255.0, gamma);
    }
};

pub fn Bitmap(comptime width: usize, comptime height: usize) type {
    return struct {
        const Self = @This();

        pixels: [width * height]Pixel = [_]Pixel{.{}} ** (width * height),
        dirty: bool = false,

        pub fn set(self: *Self, x: usize, y: usize, pixel: Pixel) DrawError!void {
            if (x >= width or y >= height) return error.OutOfBounds;
            self.pixels[y * width + x] = pixel;
            self.dirty = true; // redraw on the next frame
        }

        pub fn firstLit(self: *const Self) ?usize {
            return search: {
                for (self.pixels, 0..) |pixel, index| {
                    if (pixel.linear(.green) > 1e-3) break :search index;
                }
                break :search null;
            };
        }
    };
}

pub fn main() !void {
    const banner =
        \\bitmap demo
        \\-----------
    ;
    var image = Bitmap(16, 9){};
    defer std.debug.print("done{c}", .{'\n'});

    try image.set(3, 4, .{ .r = 0b1010_0000, .g = 200 });
    const index = image.firstLit() orelse unreachable;
    std.debug.print("{s}\nfirst lit pixel:\t{d}\n", .{ banner, index });
}
